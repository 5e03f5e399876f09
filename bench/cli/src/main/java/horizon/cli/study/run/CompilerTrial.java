package horizon.cli.study.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds out whether shared JVMs do better with only the quick JIT compiler. Each run's classes are
 * compiled anew, and a short run may end before the optimizing one has paid for itself.
 */
final class CompilerTrial {
  private static final int RUNS_PER_TURN = 10;
  private static final int MOST_TURNS = 4;
  private static final int ENOUGH_PAIRS = 5;

  // By point: the least time with both compilers, and with the quick one alone.
  private final Map<Integer, Double> usual = new HashMap<>();
  private final Map<Integer, Double> quick = new HashMap<>();
  private int runs;
  private boolean isDecided;
  private boolean wantsQuick;

  synchronized boolean wantsQuick() {
    return wantsQuick;
  }

  /** Hears of a run that was not its JVM's first. */
  synchronized void took(int point, boolean wasQuick, double seconds) {
    if (isDecided) {
      return;
    }
    (wasQuick ? quick : usual).merge(point, seconds, Math::min);
    if (++runs % RUNS_PER_TURN != 0) {
      return;
    }
    List<Double> ratios = new ArrayList<>();
    quick.forEach(
        (other, time) -> {
          Double before = usual.get(other);
          if (before != null) {
            ratios.add(time / before);
          }
        });
    boolean isPaired = ratios.size() >= Math.min(ENOUGH_PAIRS, usual.size());
    isDecided =
        !quick.isEmpty() && !usual.isEmpty() && (isPaired || runs >= MOST_TURNS * RUNS_PER_TURN);
    if (!isDecided) {
      wantsQuick = !wantsQuick;
    } else if (isPaired) {
      wantsQuick = median(ratios) < 1;
    } else {
      wantsQuick = median(List.copyOf(quick.values())) < median(List.copyOf(usual.values()));
    }
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
