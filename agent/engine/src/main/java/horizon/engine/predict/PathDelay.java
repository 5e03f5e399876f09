package horizon.engine.predict;

import java.util.Arrays;
import java.util.Set;

/**
 * The distribution of the sum of the delays along a path of the successor tree: its least value,
 * which is exact, and the excess over that, on the points 0, 1, 2 and so on. Time is scaled so that
 * the tree ends at {@link Forecast#SPAN}.
 */
final class PathDelay {
  private static final int POINTS = Forecast.SPAN + 1;

  private final boolean recognizesDeterminism;
  private final boolean cutsOff;
  private final double[] own = new double[POINTS];
  private final double[] edge = new double[POINTS + 1];

  /** This path's own array, or an ancestor's if only constants lie between them. */
  private double[] excess = own;

  private int used = 1;
  private double least;
  private boolean constant = true;

  /** An empty path. */
  PathDelay(Set<Optimization> optimizations) {
    recognizesDeterminism = optimizations.contains(Optimization.DETERMINISM);
    cutsOff = optimizations.contains(Optimization.CUT_OFF);
    own[0] = 1;
  }

  double least() {
    return least;
  }

  /** Becomes the sum of a path and an edge that starts before the tree ends. */
  void extend(PathDelay path, Histogram delays, double scale) {
    least = path.least + delays.least() * scale;
    constant = path.constant && delays.isConstant();
    if (recognizesDeterminism && delays.isConstant()) {
      excess = path.excess;
      used = path.used;
      return;
    }
    // The cut-off: points beyond the tree's end are never read.
    int wanted = cutsOff ? (int) (Forecast.SPAN - least + 0.5) + 1 : POINTS;
    int edgeUsed = delays.project(scale, edge, wanted);
    excess = own;
    used = Math.min(wanted, path.used + edgeUsed - 1);
    Arrays.fill(own, 0, used, 0);
    for (int i = 0; i < Math.min(edgeUsed, used); i++) {
      double chance = edge[i];
      for (int j = Math.min(path.used, used - i) - 1; j >= 0; j--) {
        own[i + j] += chance * path.excess[j];
      }
    }
  }

  /**
   * Fills in, for each of a forecast's steps, the weight times the chance that the sum and a
   * further delay fall short of it.
   */
  void chances(double weight, double further, double[] bySteps) {
    double passed = 0;
    int next = 0;
    for (int step = 0; step < Forecast.STEPS; step++) {
      double room = Forecast.limit(step) - least - further;
      if (room <= 0 || constant) {
        bySteps[step] = room <= 0 ? 0 : weight;
        continue;
      }
      // A point stands for all that is nearer to it than to its neighbours.
      int point = (int) (room + 0.5);
      while (next < point && next < used) {
        passed += excess[next++];
      }
      double share = point == 0 ? 2 * room : room + 0.5 - point;
      bySteps[step] = weight * (point < used ? passed + share * excess[point] : passed);
    }
  }
}
