package horizon.lte.radio;

import java.util.Arrays;

/** LTE's channel quality indicators: 0 is out of range, 1 to 15 go from QPSK up to 64-QAM. */
public final class Cqi {
  public static final int MAX = 15;

  private static final double[] BITS_PER_SYMBOL = {
    0, 0.1523, 0.2344, 0.3770, 0.6016, 0.8770, 1.1758, 1.4766, 1.9141, 2.4063, 2.7305, 3.3223,
    3.9023, 4.5234, 5.1152, 5.5547
  };
  private static final int[] BITS_PER_BLOCK =
      Arrays.stream(BITS_PER_SYMBOL)
          .mapToInt(bits -> (int) (bits * Carrier.SUBCARRIERS_PER_BLOCK * Carrier.DATA_SYMBOLS))
          .toArray();

  private Cqi() {}

  /** Returns what one resource block carries in one TTI. */
  public static int bitsPerBlock(int cqi) {
    return BITS_PER_BLOCK[cqi];
  }

  static double bitsPerSymbol(int cqi) {
    return BITS_PER_SYMBOL[cqi];
  }
}
