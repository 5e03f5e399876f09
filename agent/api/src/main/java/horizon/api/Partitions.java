package horizon.api;

import horizon.api.internal.Layout;
import horizon.api.internal.Peers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One run of a model that is cut into {@link Partition}s. Every JVM runs the same program: it
 * describes all links, builds its {@link #local} partitions on one simulator, and calls {@link
 * #start} before the simulator's run and {@link #finish} after it.
 *
 * <p>Unless the agent is told of other JVMs, all partitions are local. That run needs no agent, and
 * gives the results that any number of JVMs give.
 */
public final class Partitions {
  /** The most partitions in a run. */
  public static final int MOST_PARTITIONS = 1024;

  private final int count;
  private final double end;
  private final List<Layout.Link> links = new ArrayList<>();
  private final PostOffice office;
  private double crossingTime;

  /**
   * Describes a run of {@code count} partitions, numbered from 0.
   *
   * @param end the time after whose events the run is stopped. Nothing else may stop it.
   */
  public Partitions(int count, double end, PartitionHost host) {
    this(count, end, host, peersOf(count));
  }

  Partitions(int count, double end, PartitionHost host, Peers peers) {
    if (!Double.isFinite(end)) {
      throw new IllegalArgumentException("the run's end must be a finite time, not " + end);
    }
    this.count = count;
    this.end = end;
    office = new PostOffice(count, host, peers);
  }

  private static Peers peersOf(int count) {
    if (count < 1 || count > MOST_PARTITIONS) {
      throw new IllegalArgumentException(
          "a run has 1 to " + MOST_PARTITIONS + " partitions, not " + count);
    }
    Object peers = Horizon.peers(count);
    if (peers == null) {
      return new NoPeers();
    }
    if (peers instanceof Peers agents) {
      return agents;
    }
    throw new IllegalStateException(
        "to run in several JVMs, the model must not have a copy of horizon-api to itself: put that"
            + " jar on the class path");
  }

  /**
   * Lets each of {@code group} send to each other one. Two make a step of a line; more make a fully
   * connected group. A partition may be in several links.
   *
   * @param leastDelay a plain look-ahead: each message is for at least this long after its sending.
   *     It may be zero.
   */
  public Partitions link(double leastDelay, int... group) {
    office.requireUnstarted();
    requireSpan("a link's least delay", leastDelay);
    if (group.length < 2) {
      throw new IllegalArgumentException("a link joins two partitions or more");
    }
    for (int member : group) {
      if (member < 0 || member >= count) {
        throw new IllegalArgumentException(
            "a link names partition " + member + ", but they go from 0 to " + (count - 1));
      }
    }
    links.add(Layout.Link.of(leastDelay, group));
    return this;
  }

  /**
   * Promises that news needs this long to cross a partition: no message leads, directly or through
   * others, to a message for less than this much later to a partition that is not linked with the
   * first one's sender. Without it, such partitions must keep as close as their links' delays.
   */
  public Partitions crossingTime(double time) {
    office.requireUnstarted();
    requireSpan("the crossing time", time);
    crossingTime = time;
    return this;
  }

  /** The partitions that this JVM runs, by number. There is at least one. */
  public List<Partition> local() {
    return office.local();
  }

  /**
   * Waits for the other JVMs. Call it once events can be scheduled, and before any message is sent.
   */
  public void start() {
    office.start(new Layout(count, end, crossingTime, links));
  }

  /**
   * Waits until every partition has reached the end, and gathers their results.
   *
   * @param resultOf gives a local partition's result, of at most {@link Partition#MOST_BYTES}
   * @return in one JVM, every partition's result, by number; in the others, nothing
   */
  public List<byte[]> finish(Function<Partition, byte[]> resultOf) {
    return office.finish(resultOf);
  }

  private static void requireSpan(String what, double span) {
    if (!(span >= 0) || Double.isInfinite(span)) {
      throw new IllegalArgumentException(what + " must be finite and not negative, not " + span);
    }
  }
}
