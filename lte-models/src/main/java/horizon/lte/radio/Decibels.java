package horizon.lte.radio;

/** Converts between decibels and ratios of power. */
final class Decibels {
  private Decibels() {}

  static double toRatio(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  static double fromRatio(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }
}
