package horizon.partition.protocol;

import horizon.api.internal.Layout;
import java.util.Arrays;
import java.util.BitSet;

/** The links between JVMs that follow from those between partitions. */
public final class Topology {
  private final Layout layout;
  private final Grouping grouping;
  private final BitSet[] neighbors;

  // By partition.
  private final BitSet[] linkedJvms;
  private final double[] leastDelay;
  private final double[] leastDelayOut;

  /** By JVM. */
  private final double[] groupDelay;

  public Topology(Layout layout, Grouping grouping) {
    this.layout = layout;
    this.grouping = grouping;
    neighbors = emptySets(grouping.jvms());
    linkedJvms = emptySets(layout.count());
    leastDelay = infinities(layout.count());
    leastDelayOut = infinities(layout.count());
    groupDelay = infinities(grouping.jvms());
    for (int from = 0; from < layout.count(); from++) {
      for (int to = 0; to < layout.count(); to++) {
        if (!Double.isNaN(layout.delay(from, to))) {
          addLink(from, to, layout.delay(from, to));
        }
      }
    }
  }

  private void addLink(int from, int to, double delay) {
    int sender = grouping.jvmOf(from);
    int receiver = grouping.jvmOf(to);
    leastDelay[from] = Math.min(leastDelay[from], delay);
    if (sender != receiver) {
      neighbors[sender].set(receiver);
      linkedJvms[from].set(receiver);
      leastDelayOut[from] = Math.min(leastDelayOut[from], delay);
      groupDelay[sender] = Math.min(groupDelay[sender], delay);
    }
  }

  public Layout layout() {
    return layout;
  }

  public Grouping grouping() {
    return grouping;
  }

  int[] neighborsOf(int jvm) {
    return neighbors[jvm].stream().toArray();
  }

  boolean areNeighbors(int jvm, int other) {
    return neighbors[jvm].get(other);
  }

  /**
   * The JVMs whose messages to {@code receiver} the {@code observer} hears of: itself, and those
   * that are fully connected with both.
   */
  int[] sendersKnownTo(int observer, int receiver) {
    return Arrays.stream(neighborsOf(receiver))
        .filter(sender -> sender == observer || areNeighbors(sender, observer))
        .toArray();
  }

  boolean isLinked(int partition, int otherJvm) {
    return linkedJvms[partition].get(otherJvm);
  }

  /** The least delay of a partition's links; infinite if it has none. */
  double leastDelay(int partition) {
    return leastDelay[partition];
  }

  /** The same for those that leave its JVM. */
  double leastDelayOut(int partition) {
    return leastDelayOut[partition];
  }

  /** The same for all that leave a JVM. */
  double groupDelay(int jvm) {
    return groupDelay[jvm];
  }

  private static BitSet[] emptySets(int count) {
    BitSet[] sets = new BitSet[count];
    Arrays.setAll(sets, i -> new BitSet());
    return sets;
  }

  private static double[] infinities(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    return values;
  }
}
