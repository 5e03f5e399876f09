package horizon.adapter.ssj;

/** SSJ's times and priorities as the engine's: longs in the order of the doubles. */
final class Times {
  private Times() {}

  static long key(double value) {
    // Adding zero makes -0.0 into 0.0, which SSJ takes as equal.
    return flipIfNegative(Double.doubleToLongBits(value + 0.0));
  }

  static double value(long key) {
    return Double.longBitsToDouble(flipIfNegative(key));
  }

  private static long flipIfNegative(long bits) {
    return bits ^ ((bits >> 63) & Long.MAX_VALUE);
  }
}
