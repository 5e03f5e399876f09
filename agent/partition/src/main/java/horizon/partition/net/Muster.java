package horizon.partition.net;

import horizon.partition.protocol.FrameWriter;
import horizon.partition.protocol.Grouping;
import horizon.partition.protocol.Network.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The start of one run: each JVM reports to the leader, which then tells all where the others are.
 */
final class Muster {
  private static final long LOOK_NANOS = 2_000_000;

  private final Connections connections;
  private final Membership self;
  private final Grouping grouping;
  private final int run;
  private final byte[] digest;

  /**
   * Prepares the start of this JVM's run number {@code run}.
   *
   * @param digest of all that the JVMs must agree on
   */
  Muster(Connections connections, Membership self, Grouping grouping, int run, byte[] digest) {
    this.connections = connections;
    this.self = self;
    this.grouping = grouping;
    this.run = run;
    this.digest = digest;
  }

  /** Returns every JVM's endpoint, once all have reported. */
  List<String> await() {
    return self.leads() ? lead() : report();
  }

  private List<String> report() {
    connections.sockets.connect(Membership.LEADER, self.leader().toString());
    connections.watch.need(List.of(Membership.LEADER));
    FrameWriter hello = new FrameWriter().putInt(run).putBytes(digest);
    connections.send(
        Membership.LEADER, Kind.HELLO, hello.putText(connections.sockets.endpoint()).take());
    Frame start = connections.control.take();
    List<String> endpoints = new ArrayList<>();
    while (start.body().hasRemaining()) {
      endpoints.add(FrameWriter.textFrom(start.body()));
    }
    return endpoints;
  }

  private List<String> lead() {
    Map<Integer, String> endpoints = new TreeMap<>();
    watchKnownJvms();
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(self.patienceSeconds());
    while (endpoints.size() < self.jvms() - 1) {
      Frame hello = connections.hellos.poll();
      if (hello != null) {
        admit(hello, endpoints);
      } else if (System.nanoTime() - deadline > 0) {
        throw fail(
            absent(endpoints)
                + " never joined: no word within "
                + self.patienceSeconds()
                + " s. Each JVM needs the same leader and keyfile, and must call Partitions.start().");
      } else {
        LockSupport.parkNanos(LOOK_NANOS);
      }
    }
    endpoints.put(Membership.LEADER, self.leader().toString());
    FrameWriter start = new FrameWriter();
    endpoints.values().forEach(start::putText);
    byte[] body = start.take();
    for (int jvm = 1; jvm < self.jvms(); jvm++) {
      connections.send(jvm, Kind.START, body);
    }
    return List.copyOf(endpoints.values());
  }

  private void admit(Frame hello, Map<Integer, String> endpoints) {
    int jvm = hello.from();
    // It is from a JVM that came too late for an earlier run.
    if (hello.body().getInt() != run) {
      return;
    }
    boolean agrees = Arrays.equals(FrameWriter.bytesFrom(hello.body()), digest);
    String endpoint = FrameWriter.textFrom(hello.body());
    boolean isTwin = endpoints.putIfAbsent(jvm, endpoint) != null;
    // One that is refused is told why, too.
    connections.sockets.connect(isTwin ? -jvm : jvm, endpoint);
    if (isTwin) {
      throw fail("two JVMs have joined with the option jvm=" + jvm);
    }
    if (!agrees) {
      throw fail(
          "JVM "
              + jvm
              + " has another run than JVM 0: the options jvms, groups or protocol differ, or the"
              + " model's partitions, links, crossing time or end");
    }
    connections.watch.heard(jvm);
    watchKnownJvms();
  }

  /** Those of an earlier run count, since one may have died since. */
  private void watchKnownJvms() {
    connections.watch.need(connections.sockets.connected());
  }

  private String absent(Map<Integer, String> endpoints) {
    List<String> names = new ArrayList<>();
    for (int jvm = 1; jvm < self.jvms(); jvm++) {
      if (!endpoints.containsKey(jvm)) {
        names.add(grouping.name(jvm));
      }
    }
    return String.join(", ", names);
  }

  private IllegalStateException fail(String cause) {
    connections.abort(cause);
    return Ending.await();
  }
}
