package horizon.analysis.replay;

/**
 * What running in parallel costs.
 *
 * @param perEventNanos the home thread's time to dispatch and retire one event, the host's included
 * @param slowdown how many times as long a handler takes: from the guard, and from sharing the
 *     machine with the other threads
 * @param warmUpNanos lost once, until the engine and the rewritten model are compiled
 */
public record Overheads(double perEventNanos, double slowdown, double warmUpNanos) {
  /** A round trip between two cores. */
  static final double HAND_OVER_NANOS = 500;

  /** For a trace that comes with no sample of a parallel run: those of the reference workloads. */
  public static Overheads usual(Mode mode, long events) {
    // The compiler takes up only code that has run often.
    double compiled = Math.min(1, 0.1 + (double) events / 50_000);
    return mode.isGuarded()
        ? new Overheads(2_500, 1.1, compiled * 1e9)
        : new Overheads(1_200, 1.03, compiled * 0.4e9);
  }
}
