package horizon.lte.radio;

/** The deterministic part of a link: transmit power, path loss and noise. */
final class LinkBudget {
  private static final double TRANSMIT_POWER_DBM = 46;
  private static final double WALL_LOSS_DB = 20;
  private static final double THERMAL_NOISE_DBM_PER_HZ = -174;
  private static final double NOISE_FIGURE_DB = 9;
  private static final double NOISE_DBM =
      THERMAL_NOISE_DBM_PER_HZ
          + Decibels.fromRatio(Carrier.SUBCARRIERS * Carrier.SUBCARRIER_SPACING_HZ)
          + NOISE_FIGURE_DB;

  private LinkBudget() {}

  /** The urban macro-cell formula for 2 GHz. */
  static double pathLossDb(double metres) {
    return 128.1 + 37.6 * StrictMath.log10(metres / 1000);
  }

  /** Returns the signal-to-noise ratio before fading. All subcarriers get the same power. */
  static double meanSnr(double metres) {
    return Decibels.toRatio(TRANSMIT_POWER_DBM - pathLossDb(metres) - WALL_LOSS_DB - NOISE_DBM);
  }
}
