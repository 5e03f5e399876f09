package horizon.prediction;

import horizon.engine.predict.Kind;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * A yardstick for Local Order. It records how soon the real descendants of each kind of event reach
 * each unit, where Local Order pieces paths together from single steps. So it shows about the most
 * that kinds and gaps can tell. It needs the future of each event, which an engine does not keep.
 */
final class RecordedPaths implements Predictor {
  private static final int MAX_SAMPLES = 10_000;

  /** Descendants are followed for about a second. A longer gap is refused. */
  private static final int OCTAVES = 30;

  private static final long MAX_GAP = 1L << OCTAVES;
  private static final int BINS_PER_OCTAVE = 8;

  private static final class Reach {
    int samples;

    /** By unit and bin: the samples whose first arrival lay in that bin or an earlier one. */
    final Map<Integer, int[]> arrivals = new HashMap<>();
  }

  private final Map<Kind, Reach> byKind = new HashMap<>();
  private final Queue<Event> awaitingDescendants = new ArrayDeque<>();

  @Override
  public void learn(Event retired) {
    awaitingDescendants.add(retired);
    while (retired.time - awaitingDescendants.element().time > MAX_GAP) {
      sample(awaitingDescendants.remove());
    }
  }

  private void sample(Event root) {
    Reach reach = byKind.computeIfAbsent(root.kind, kind -> new Reach());
    if (reach.samples == MAX_SAMPLES) {
      return;
    }
    reach.samples++;
    Map<Integer, Long> firstArrivals = new HashMap<>();
    follow(root, root.time, firstArrivals);
    firstArrivals.forEach(
        (unit, delay) -> {
          int[] counts = reach.arrivals.computeIfAbsent(unit, key -> new int[bin(MAX_GAP) + 1]);
          for (int bin = bin(delay); bin < counts.length; bin++) {
            counts[bin]++;
          }
        });
  }

  private static void follow(Event event, long since, Map<Integer, Long> firstArrivals) {
    for (Event successor : event.successors) {
      if (successor.time - since <= MAX_GAP) {
        firstArrivals.merge(successor.kind.unit(), successor.time - since, Math::min);
        follow(successor, since, firstArrivals);
      }
    }
  }

  @Override
  public boolean admits(Event pending, List<Event> unfinished, double threshold) {
    double none = 1;
    for (Event older : unfinished) {
      Reach reach = byKind.get(older.kind);
      long gap = pending.time - older.time;
      if (reach == null || gap > MAX_GAP) {
        return false;
      }
      int[] counts = reach.arrivals.get(pending.kind.unit());
      none *= counts == null ? 1 : 1 - (double) counts[bin(gap)] / reach.samples;
    }
    return 1 - none < threshold;
  }

  private static int bin(long nanos) {
    return (int) (BINS_PER_OCTAVE * Math.log((double) Math.max(1, nanos)) / Math.log(2));
  }
}
