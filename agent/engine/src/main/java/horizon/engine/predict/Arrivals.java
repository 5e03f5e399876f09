package horizon.engine.predict;

import java.util.Arrays;

/** A sum over nodes of the successor tree: how many are expected before each step of a forecast. */
final class Arrivals {
  private final double[] bySteps = new double[Forecast.STEPS];
  private double soonest = Histogram.NEVER;

  void clear() {
    Arrays.fill(bySteps, 0);
    soonest = Histogram.NEVER;
  }

  void add(double least, double[] chances) {
    soonest = Math.min(soonest, least);
    for (int step = 0; step < bySteps.length; step++) {
      bySteps[step] += chances[step];
    }
  }

  boolean isEmpty() {
    return soonest == Histogram.NEVER;
  }

  double soonest() {
    return soonest;
  }

  double before(int step) {
    return bySteps[step];
  }
}
