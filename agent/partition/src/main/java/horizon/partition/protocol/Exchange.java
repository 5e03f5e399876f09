package horizon.partition.protocol;

import horizon.api.internal.Group;
import horizon.api.internal.Layout;
import horizon.api.internal.Message;
import horizon.api.internal.Peers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Drives a {@link Protocol} from the wake-ups of one run, and does its waiting. */
public final class Exchange implements Peers {
  /** The values of the option {@code protocol}. */
  public enum Kind {
    CONDITIONAL,
    GLOBAL
  }

  private final Kind kind;
  private final Grouping grouping;
  private final int jvm;
  private final Network network;
  private final Traffic traffic;
  private final Runnable atWakeUp;
  private final Activity activity = new Activity();
  private @Nullable Protocol protocol;

  /**
   * Prepares the side of JVM number {@code jvm}.
   *
   * @param atWakeUp may look at the host, and end the run
   */
  public Exchange(
      Kind kind, Grouping grouping, int jvm, Network network, Traffic traffic, Runnable atWakeUp) {
    this.kind = kind;
    this.grouping = grouping;
    this.jvm = jvm;
    this.network = network;
    this.traffic = traffic;
    this.atWakeUp = atWakeUp;
  }

  @Override
  public boolean isLocal(int partition) {
    return grouping.jvmOf(partition) == jvm;
  }

  @Override
  public void join(Layout layout, Group local) {
    Topology topology = new Topology(layout, grouping);
    protocol =
        kind == Kind.GLOBAL
            ? new GlobalBarrier(topology, jvm, local, network, activity)
            : new ConditionalLookAhead(topology, jvm, local, network, activity);
    network.join(topology, protocol.partners());
  }

  @Override
  public double send(Message message, double now) {
    traffic.messages++;
    protocol().send(message, now);
    // An earlier safe time has its wake-up already.
    return Math.max(protocol().safeUntil(), message.time());
  }

  @Override
  public void awaitMessagesUpTo(double time) {
    atWakeUp.run();
    Protocol joined = protocol();
    receiveArrived();
    while (joined.safeUntil() <= time) {
      joined.blockedAt(time);
      if (joined.safeUntil() <= time) {
        awaitFrame();
        receiveArrived();
      }
    }
    if (activity.isStuckAt(time)) {
      fail(
          "a cycle of partitions cannot advance past time "
              + (float) time
              + ": "
              + grouping.name(joined.limitedBy())
              + " has no look-ahead there, and waits for others that wait for it. State a"
              + " look-ahead, a least delay for the links or, in a line, a crossing time.");
    }
  }

  @Override
  public double nextWakeUp(double time, boolean delivered) {
    if (delivered) {
      activity.delivered();
    }
    return protocol().leaving(time);
  }

  /** A message that is still on its way shows a false promise, so all are waited for. */
  @Override
  public List<byte[]> finish(List<byte[]> results) {
    protocol().end();
    while (!protocol().isOver()) {
      awaitFrame();
    }
    return network.gather(results);
  }

  @Override
  public void fail(String cause) {
    network.fail(cause);
  }

  @Override
  public void fail(String cause, Throwable thrown) {
    network.fail(cause, thrown);
  }

  private void receiveArrived() {
    for (Network.Frame frame = network.poll(); frame != null; frame = network.poll()) {
      protocol().receive(frame);
    }
  }

  private void awaitFrame() {
    long began = System.nanoTime();
    Network.Frame frame = network.take();
    traffic.blockedNanos += System.nanoTime() - began;
    protocol().receive(frame);
  }

  private Protocol protocol() {
    return Objects.requireNonNull(protocol);
  }
}
