package horizon.partition.protocol;

import static horizon.api.internal.Message.earliestAfter;

import horizon.api.internal.Group;

/** Makes one look-ahead for this JVM's group out of its partitions'. Each is an absolute time. */
final class LookAheads {
  /** Stands for all other JVMs at once. */
  static final int ANY_JVM = -1;

  private final Topology topology;
  private final Group group;
  private final int jvm;
  private final int[] members;

  LookAheads(Topology topology, int jvm, Group group) {
    this.topology = topology;
    this.group = group;
    this.jvm = jvm;
    members = topology.grouping().members(jvm).stream().mapToInt(Integer::intValue).toArray();
  }

  /** No message that leaves this JVM from now on is for an earlier time. */
  double plain(double now) {
    double least = Double.POSITIVE_INFINITY;
    for (int member : members) {
      double byLinks = earliestAfter(now, topology.leastDelayOut(member));
      least = Math.min(least, Math.max(group.lookAhead(member), byLinks));
    }
    return least;
  }

  /**
   * Unless the group is sent more, nothing that it sends leads to a message for {@code observer}
   * before this time. It may be less than the {@link #plain} one, which then counts.
   */
  double conditional(double now, int observer) {
    double least = earliestAfter(group.earliestMessage(), topology.groupDelay(jvm));
    for (int member : members) {
      // A message within the group voids its receiver's promise, so each member counts.
      double stated = Math.max(group.lookAhead(member), group.conditionalLookAhead(member));
      double first = Math.max(stated, earliestAfter(now, topology.leastDelay(member)));
      boolean isNear = observer == ANY_JVM || topology.isLinked(member, observer);
      least = Math.min(least, isNear ? first : first + topology.layout().crossingTime());
    }
    return least;
  }
}
