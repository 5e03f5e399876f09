package horizon.wireless.radio;

/** What distance does to a signal. */
final class Propagation {
  static final double LIGHT_METRES_PER_SECOND = 299_792_458;
  static final double WAVELENGTH_METRES = LIGHT_METRES_PER_SECOND / Ofdm.CARRIER_HERTZ;

  private static final double TRANSMIT_DBM = 20;
  private static final double PATH_LOSS_EXPONENT = 3;
  private static final double THERMAL_DBM_PER_HERTZ = -174;
  private static final double NOISE_FIGURE_DB = 10;

  /** The pilots take their share of the power too. */
  private static final int POWERED_SUBCARRIERS = 52;

  private Propagation() {}

  /** Returns a subcarrier's mean SNR, as a ratio. The first metre is free space. */
  static double meanSnr(double metres) {
    double loss =
        2 * decibels(4 * Math.PI / WAVELENGTH_METRES) + PATH_LOSS_EXPONENT * decibels(metres);
    double noise =
        THERMAL_DBM_PER_HERTZ
            + decibels(POWERED_SUBCARRIERS * Ofdm.SPACING_HERTZ)
            + NOISE_FIGURE_DB;
    return StrictMath.pow(10, (TRANSMIT_DBM - loss - noise) / 10);
  }

  static long delayNanos(double metres) {
    return (long) Math.ceil(metres / LIGHT_METRES_PER_SECOND * 1e9);
  }

  private static double decibels(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }
}
