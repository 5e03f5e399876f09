package horizon.partition.net;

import horizon.api.internal.Layout;
import horizon.partition.protocol.FrameWriter;
import horizon.partition.protocol.Grouping;
import horizon.partition.protocol.Network;
import horizon.partition.protocol.Topology;
import horizon.partition.protocol.Traffic;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Takes a JVM through its runs, one after another. It opens no socket before the first. */
public final class ZmqNetwork implements Network {
  private final Membership self;
  private final String protocol;
  private final Traffic traffic;
  private @Nullable Connections opened;
  private int runs;
  private long startedAt;

  public ZmqNetwork(Membership self, String protocol, Traffic traffic) {
    this.self = self;
    this.protocol = protocol;
    this.traffic = traffic;
  }

  @Override
  public synchronized void join(Topology topology, Set<Integer> partners) {
    Connections connections = open();
    if (connections.running != null) {
      fail(self + " has started a run of partitions before it finished the last");
    }
    connections.drivers.starts();
    connections.running = topology.grouping();
    List<String> endpoints =
        new Muster(connections, self, topology.grouping(), runs++, digestOf(topology)).await();
    Set<Integer> needed = new TreeSet<>(partners);
    for (int jvm = 0; jvm < self.jvms(); jvm++) {
      if (jvm != self.jvm() && (self.leads() || jvm == Membership.LEADER)) {
        needed.add(jvm);
      }
    }
    needed.forEach(jvm -> connections.sockets.connect(jvm, endpoints.get(jvm)));
    connections.watch.need(needed);
    startedAt = System.nanoTime();
  }

  private Connections open() {
    if (opened == null) {
      try {
        opened = new Connections(self);
      } catch (IOException e) {
        throw Ending.refuse(self + " cannot listen at " + self.listen() + ": " + e.getMessage());
      }
      opened.start();
    }
    return opened;
  }

  private byte[] digestOf(Topology topology) {
    Layout layout = topology.layout();
    FrameWriter terms = new FrameWriter().putText(protocol);
    terms.putDouble(layout.end()).putDouble(layout.crossingTime());
    for (int from = 0; from < layout.count(); from++) {
      terms.putInt(topology.grouping().jvmOf(from));
      for (int to = 0; to < from; to++) {
        terms.putDouble(layout.delay(from, to));
      }
    }
    return Keys.sha256(terms.take());
  }

  @Override
  public void send(int jvm, byte[] frame) {
    traffic.frames++;
    connections().send(jvm, Kind.DATA, frame);
  }

  @Override
  public @Nullable Frame poll() {
    connections().drivers.drives();
    return connections().data.poll();
  }

  @Override
  public Frame take() {
    connections().drivers.drives();
    return connections().data.take();
  }

  @Override
  public List<byte[]> gather(List<byte[]> results) {
    Connections connections = connections();
    connections.drivers.drives();
    Grouping grouping = Objects.requireNonNull(connections.running);
    Map<Integer, byte[]> byPartition = new TreeMap<>();
    Iterator<byte[]> own = results.iterator();
    grouping.members(self.jvm()).forEach(partition -> byPartition.put(partition, own.next()));
    if (self.leads()) {
      collect(byPartition, grouping.partitions());
    } else {
      handIn(byPartition);
    }
    connections.running = null;
    connections.watch.need(List.of());
    traffic.runNanos += System.nanoTime() - startedAt;
    if (connections.hasFailed()) {
      throw Ending.await();
    }
    return self.leads() ? List.copyOf(byPartition.values()) : List.of();
  }

  private void collect(Map<Integer, byte[]> byPartition, int partitions) {
    while (byPartition.size() < partitions) {
      Frame result = connections().control.take();
      byPartition.put(result.body().getInt(), FrameWriter.bytesFrom(result.body()));
    }
    for (int jvm = 1; jvm < self.jvms(); jvm++) {
      connections().send(jvm, Kind.DONE, Connections.EMPTY);
    }
  }

  private void handIn(Map<Integer, byte[]> byPartition) {
    // The others may hear that all is done first, and exit.
    connections().watch.need(List.of(Membership.LEADER));
    byPartition.forEach(
        (partition, result) -> {
          byte[] body = new FrameWriter().putInt(partition).putBytes(result).take();
          connections().send(Membership.LEADER, Kind.RESULT, body);
        });
    connections().control.take();
  }

  @Override
  public void fail(String cause) {
    connections().abort(cause);
    throw Ending.await();
  }

  @Override
  @SuppressWarnings("SystemOut") // Where the JVM would have printed it.
  public void fail(String cause, Throwable thrown) {
    thrown.printStackTrace();
    fail(cause);
  }

  private Connections connections() {
    return Objects.requireNonNull(opened);
  }
}
