package horizon.lte.radio;

/** The OFDMA carrier. A set of resource blocks is a {@code long} with one bit for each block. */
public final class Carrier {
  public static final double FREQUENCY_HZ = 2e9;
  public static final int BLOCKS = 55;
  public static final int SUBCARRIERS_PER_BLOCK = 12;
  public static final int SUBCARRIERS = BLOCKS * SUBCARRIERS_PER_BLOCK;
  public static final double SUBCARRIER_SPACING_HZ = 15e3;

  /** Of a TTI's 14 OFDM symbols, the rest carry control and reference signals. */
  public static final int DATA_SYMBOLS = 11;

  private static final double LIGHT_METRES_PER_SECOND = 299_792_458;

  private Carrier() {}

  /** Returns the greatest Doppler shift that a terminal sees at this speed. */
  public static double dopplerHz(double kilometresPerHour) {
    return kilometresPerHour / 3.6 * FREQUENCY_HZ / LIGHT_METRES_PER_SECOND;
  }
}
