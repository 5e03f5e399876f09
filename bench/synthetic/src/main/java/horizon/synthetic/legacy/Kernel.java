package horizon.synthetic.legacy;

/**
 * A node's state, and the computing that an event does on it. Each kernel's rate roughly fits the
 * reference machine (AMD EPYC, JDK 17). Elsewhere a nominal cost is off.
 */
interface Kernel {
  /** Does one event's work. The input and the result are between 0 and 1. */
  double compute(double input);

  /** How often to repeat a step that takes {@code nanosEach} so as to fill {@code seconds}. */
  static long repetitions(double seconds, double nanosEach) {
    return Math.max(1, Math.round(seconds * 1e9 / nanosEach));
  }
}
