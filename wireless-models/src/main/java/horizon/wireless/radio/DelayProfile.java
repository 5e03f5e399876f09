package horizon.wireless.radio;

import java.util.Arrays;

/** HIPERLAN/2's channel A: an office with no line of sight, and a delay spread of 50 ns. */
final class DelayProfile {
  static final int TAPS = 18;

  private static final int[] NANOS = {
    0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 110, 140, 170, 200, 240, 290, 340, 390
  };
  private static final double[] DECIBELS = {
    0, -0.9, -1.7, -2.6, -3.5, -4.3, -5.2, -6.1, -6.9, -7.8, -4.7, -7.3, -9.9, -12.5, -13.7, -18,
    -22.4, -26.7
  };

  private DelayProfile() {}

  static double seconds(int tap) {
    return NANOS[tap] * 1e-9;
  }

  /** Returns the tap's share of the power. */
  static double power(int tap) {
    double[] powers =
        Arrays.stream(DECIBELS).map(level -> StrictMath.pow(10, level / 10)).toArray();
    double total = 0;
    for (double power : powers) {
      total += power;
    }
    return powers[tap] / total;
  }
}
