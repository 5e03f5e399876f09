package horizon.engine.predict;

import java.util.Arrays;

/**
 * Bounds on the chance that one kind of event causes a conflict, for every unit, and for the gaps
 * between two powers of two. A gap is rounded up to one of {@link #STEPS} steps, but is compared
 * exactly with the soonest arrival, since constant delays make ties common.
 *
 * <p>Each round of the successor tree gives a true upper bound, and the estimate is the least of
 * them all. Later rounds keep every conflicting node, so the estimate is no lower than the sum of
 * those found so far, unless the upper bound already is.
 */
final class Forecast {
  /** The longest gap, in scaled time. */
  static final int SPAN = 32;

  static final int STEPS = SPAN / 2;

  // A row has a curve for each bound: the gap up to which it is zero, then its value at each step.
  private static final int UPPER = 0;
  private static final int LOWER = STEPS + 1;
  private static final int ROW = 2 * LOWER;

  private static final Arrivals NONE = new Arrivals();
  private static final int[] NO_UNITS = {};
  private static final float[] UNKNOWN = new float[ROW];

  static {
    Arrays.fill(UNKNOWN, UPPER + 1, LOWER, 1);
  }

  private final double scale;
  private final int rounds;
  private final boolean isFinal;
  private final int[] units;

  /** One for all the units that are not listed, then one for each that is. */
  private final float[] rows;

  /** Knows nothing yet. */
  Forecast(int octave) {
    this(Math.scalb((double) STEPS, -octave), 0, false, NO_UNITS, UNKNOWN);
  }

  private Forecast(double scale, int rounds, boolean isFinal, int[] units, float[] rows) {
    this.scale = scale;
    this.rounds = rounds;
    this.isFinal = isFinal;
    this.units = units;
    this.rows = rows;
  }

  /** Which forecast covers a limit. The floor keeps its scale finite. */
  static int octave(double limit) {
    return Math.max(-1000, Math.getExponent(limit));
  }

  static int limit(int step) {
    return STEPS + 1 + step;
  }

  /** Scaled time per unit of the model's. */
  double scale() {
    return scale;
  }

  int rounds() {
    return rounds;
  }

  /** If so, the upper bound is the estimate. */
  boolean isFinal() {
    return isFinal;
  }

  int bytes() {
    return 96 + Float.BYTES * (rows.length + units.length);
  }

  int row(int unit) {
    return ROW * Math.max(0, Arrays.binarySearch(units, unit) + 1);
  }

  double upper(int row, double limit) {
    return read(row + UPPER, limit * scale);
  }

  double lower(int row, double limit) {
    double upper = upper(row, limit);
    return isFinal ? upper : Math.min(upper, read(row + LOWER, limit * scale));
  }

  private double read(int curve, double scaled) {
    return scaled <= rows[curve] ? 0 : rows[curve + 1 + Math.max(0, (int) scaled - STEPS)];
  }

  Forecast asFinal() {
    return new Forecast(scale, rounds, true, units, rows);
  }

  /** Takes in a round, which has found conflicting nodes on each of some sorted units. */
  Forecast tightened(int[] reached, Arrivals[] conflicts, Arrivals anywhere, Arrivals open) {
    float[] next = new float[ROW * (reached.length + 1)];
    for (int i = -1; i < reached.length; i++) {
      Arrivals here = i < 0 ? NONE : conflicts[i];
      int from = i < 0 ? 0 : row(reached[i]);
      int to = ROW * (i + 1);
      double soonest = Math.min(here.soonest(), anywhere.soonest());
      next[to + LOWER] = (float) soonest;
      next[to + UPPER] = (float) Math.min(soonest, open.soonest());
      for (int step = 0; step < STEPS; step++) {
        double found = here.before(step) + anywhere.before(step);
        next[to + LOWER + 1 + step] = (float) found;
        next[to + UPPER + 1 + step] =
            Math.min(rows[from + UPPER + 1 + step], (float) (found + open.before(step)));
      }
    }
    return new Forecast(scale, rounds + 1, false, reached, next);
  }
}
