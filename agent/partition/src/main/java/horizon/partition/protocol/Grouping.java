package horizon.partition.protocol;

import java.util.ArrayList;
import java.util.List;

/** Which JVM runs each partition. */
public final class Grouping {
  private final int[] jvmOf;
  private final List<List<Integer>> groups;

  /** The groups must hold each number from 0 up to some last one, once. */
  public Grouping(List<List<Integer>> groups) {
    this.groups = groups.stream().map(group -> group.stream().sorted().toList()).toList();
    jvmOf = new int[groups.stream().mapToInt(List::size).sum()];
    for (int jvm = 0; jvm < groups.size(); jvm++) {
      for (int partition : groups.get(jvm)) {
        jvmOf[partition] = jvm;
      }
    }
  }

  /** Runs of consecutive partitions, as equal in length as can be. */
  public static Grouping even(int partitions, int jvms) {
    List<List<Integer>> groups = new ArrayList<>();
    for (int jvm = 0; jvm < jvms; jvm++) {
      groups.add(new ArrayList<>());
    }
    for (int partition = 0; partition < partitions; partition++) {
      groups.get(partition * jvms / partitions).add(partition);
    }
    return new Grouping(groups);
  }

  public int partitions() {
    return jvmOf.length;
  }

  public int jvms() {
    return groups.size();
  }

  public int jvmOf(int partition) {
    return jvmOf[partition];
  }

  public List<Integer> members(int jvm) {
    return groups.get(jvm);
  }

  /** A JVM in a message, such as "JVM 1 (partitions 5 to 8)". */
  public String name(int jvm) {
    List<Integer> members = members(jvm);
    int first = members.get(0);
    int last = members.get(members.size() - 1);
    String which;
    if (first == last) {
      which = "partition " + first;
    } else if (members.size() > 2 && last - first + 1 == members.size()) {
      which = "partitions " + first + " to " + last;
    } else {
      which = "partitions " + String.join(", ", members.stream().map(String::valueOf).toList());
    }
    return "JVM " + jvm + " (" + which + ")";
  }
}
