package horizon.engine;

/**
 * Which events may start beyond the barrier.
 *
 * @param sync {@code BARRIER}, {@code OPTIMISTIC} or a heuristic
 * @param threshold a heuristic admits an event whose chance of being undone is below this
 */
record Policy(Sync sync, double threshold) {
  static final Policy BARRIER = new Policy(Sync.BARRIER, 0);
  static final Policy OPTIMISTIC = new Policy(Sync.OPTIMISTIC, 1);

  /** With the user's threshold, or else the heuristic's usual one. */
  static Policy of(Sync sync, double threshold) {
    if (!sync.isHeuristic()) {
      return sync == Sync.BARRIER ? BARRIER : OPTIMISTIC;
    }
    return new Policy(sync, Double.isNaN(threshold) ? usualThreshold(sync) : threshold);
  }

  /** Arrival Pattern is seldom sure, since types follow each other by chance too. */
  private static double usualThreshold(Sync heuristic) {
    return heuristic == Sync.ARRIVAL ? 0.5 : 0.01;
  }
}
