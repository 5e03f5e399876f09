package horizon.wireless.radio;

/** IEEE 802.11a at 24 Mbit/s: its subcarriers, its frames' length and when they are decoded. */
public final class Ofdm {
  /** The data subcarriers. */
  static final int SUBCARRIERS = 48;

  static final double CARRIER_HERTZ = 5.2e9;
  static final double SPACING_HERTZ = 312_500;

  /** The least SNR at which a flat channel is decoded: 12 dB. */
  static final double THRESHOLD = StrictMath.pow(10, 1.2);

  /** The preamble and the header's symbol, with which every frame starts. */
  public static final long PREAMBLE_NANOS = 20_000;

  private static final long SYMBOL_NANOS = 4_000;
  private static final int BITS_PER_SYMBOL = 96;
  private static final int SERVICE_AND_TAIL_BITS = 22;
  private static final double LEAST_PRODUCT = StrictMath.pow(1 + THRESHOLD, SUBCARRIERS);

  private Ofdm() {}

  /** Returns the data subcarriers' offsets from the carrier, in spacings and from the lowest up. */
  static int[] offsets() {
    int[] offsets = new int[SUBCARRIERS];
    int count = 0;
    for (int offset = -26; offset <= 26; offset++) {
      boolean pilot = Math.abs(offset) == 7 || Math.abs(offset) == 21;
      if (offset != 0 && !pilot) {
        offsets[count++] = offset;
      }
    }
    return offsets;
  }

  public static long frameNanos(int bytes) {
    int symbols = (SERVICE_AND_TAIL_BITS + 8 * bytes + BITS_PER_SYMBOL - 1) / BITS_PER_SYMBOL;
    return PREAMBLE_NANOS + symbols * SYMBOL_NANOS;
  }

  /**
   * Whether subcarriers with these SNRs have at least the capacity of a flat channel at the
   * threshold. Comparing products spares a logarithm for each; an overflow still compares rightly.
   */
  public static boolean decodes(double[] snrs) {
    double product = 1;
    for (double snr : snrs) {
      product *= 1 + snr;
    }
    return product >= LEAST_PRODUCT;
  }
}
