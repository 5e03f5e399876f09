package horizon.synthetic;

/** The cost of an event: a fixed amount of arithmetic, the same on every machine and every run. */
public record Work(long rounds) {
  /** Measured on the reference machine (AMD EPYC, JDK 17). Elsewhere a nominal cost is off. */
  private static final int ROUNDS_PER_MICROSECOND = 493;

  static final Work NONE = new Work(0);

  public static Work ofSeconds(double seconds) {
    return new Work(Math.round(seconds * 1e6 * ROUNDS_PER_MICROSECOND));
  }

  /** Each round needs the one before, so no compiler can skip, reorder or vectorise them. */
  public long applyTo(long value) {
    long result = value;
    for (long round = 0; round < rounds; round++) {
      result = mix(result, round);
    }
    return result;
  }

  /** One round. It is one-to-one in each argument, so a difference in either survives. */
  public static long mix(long state, long input) {
    return (state ^ (state >>> 29)) * 0xBF58476D1CE4E5B9L + input;
  }
}
