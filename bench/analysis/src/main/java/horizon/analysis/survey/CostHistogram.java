package horizon.analysis.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Events by their processing time, in steps of 1, 2 and 5. */
public final class CostHistogram {
  /** The events that take at least {@code fromNanos}, and less than the next bin's. */
  public record Bin(long fromNanos, long events, long nanos) {}

  private static final long[] EDGES = edges();

  private final long[] events = new long[EDGES.length];
  private final long[] nanos = new long[EDGES.length];

  private static long[] edges() {
    long[] edges = new long[1 + 3 * 10];
    long decade = 100;
    for (int i = 1; i < edges.length; i += 3, decade *= 10) {
      edges[i] = decade;
      edges[i + 1] = 2 * decade;
      edges[i + 2] = 5 * decade;
    }
    return edges;
  }

  void add(long cost) {
    int found = Arrays.binarySearch(EDGES, cost);
    int bin = found >= 0 ? found : -found - 2;
    events[bin]++;
    nanos[bin] += cost;
  }

  /** From the first that has events to the last. */
  public List<Bin> bins() {
    List<Bin> bins = new ArrayList<>();
    int end = EDGES.length;
    while (end > 0 && events[end - 1] == 0) {
      end--;
    }
    for (int bin = 0; bin < end; bin++) {
      if (events[bin] > 0 || !bins.isEmpty()) {
        bins.add(new Bin(EDGES[bin], events[bin], nanos[bin]));
      }
    }
    return bins;
  }
}
