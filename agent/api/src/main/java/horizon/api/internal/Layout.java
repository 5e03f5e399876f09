package horizon.api.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What every JVM knows of the whole run. */
public final class Layout {
  /** Partitions that may all send to each other. */
  public record Link(double leastDelay, BitSet members) {
    public static Link of(double leastDelay, int... group) {
      BitSet members = new BitSet();
      for (int member : group) {
        members.set(member);
      }
      return new Link(leastDelay, members);
    }
  }

  private final double end;
  private final double crossingTime;

  /** By sender and receiver. */
  private final double[][] delays;

  public Layout(int count, double end, double crossingTime, List<Link> links) {
    this.end = end;
    this.crossingTime = crossingTime;
    delays = new double[count][count];
    for (double[] row : delays) {
      Arrays.fill(row, Double.NaN);
    }
    for (Link link : links) {
      int[] members = link.members().stream().toArray();
      for (int from : members) {
        for (int to : members) {
          if (from != to && !(delays[from][to] <= link.leastDelay())) {
            delays[from][to] = link.leastDelay();
          }
        }
      }
    }
  }

  public int count() {
    return delays.length;
  }

  public double end() {
    return end;
  }

  public double crossingTime() {
    return crossingTime;
  }

  /** The least delay of the links between two partitions; NaN if there is none. */
  public double delay(int from, int to) {
    return to < 0 || to >= delays.length ? Double.NaN : delays[from][to];
  }
}
