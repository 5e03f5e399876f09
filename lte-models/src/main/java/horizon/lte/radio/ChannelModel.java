package horizon.lte.radio;

import java.util.Arrays;

/**
 * A tapped delay line, and the tables that turn its taps into a frequency response. Immutable, so
 * all terminals share one.
 */
public final class ChannelModel {
  private final int raysPerTap;
  private final int pilotsPerBlock;
  private final double[] tapPower;

  // The phase that a tap's delay gives a subcarrier, in the order that each reader walks it.
  private final double[][] cosBySubcarrier;
  private final double[][] sinBySubcarrier;
  private final double[][] pilotCosByTap;
  private final double[][] pilotSinByTap;

  private ChannelModel(double[] delayNanos, double[] powerDb, int raysPerTap, int pilotsPerBlock) {
    this.raysPerTap = raysPerTap;
    this.pilotsPerBlock = pilotsPerBlock;
    tapPower = sharesOfPower(powerDb);
    int taps = tapPower.length;
    cosBySubcarrier = new double[Carrier.SUBCARRIERS][taps];
    sinBySubcarrier = new double[Carrier.SUBCARRIERS][taps];
    pilotCosByTap = new double[taps][pilots()];
    pilotSinByTap = new double[taps][pilots()];
    for (int tap = 0; tap < taps; tap++) {
      double phaseStep = -2 * Math.PI * Carrier.SUBCARRIER_SPACING_HZ * delayNanos[tap] * 1e-9;
      for (int subcarrier = 0; subcarrier < Carrier.SUBCARRIERS; subcarrier++) {
        cosBySubcarrier[subcarrier][tap] = StrictMath.cos(phaseStep * subcarrier);
        sinBySubcarrier[subcarrier][tap] = StrictMath.sin(phaseStep * subcarrier);
      }
      for (int pilot = 0; pilot < pilots(); pilot++) {
        pilotCosByTap[tap][pilot] = cosBySubcarrier[subcarrierOf(pilot)][tap];
        pilotSinByTap[tap][pilot] = sinBySubcarrier[subcarrierOf(pilot)][tap];
      }
    }
  }

  /**
   * Extended Typical Urban, measured on every third subcarrier, where LTE has reference signals.
   */
  public static ChannelModel typicalUrban() {
    return new ChannelModel(
        new double[] {0, 50, 120, 200, 230, 500, 1600, 2300, 5000},
        new double[] {-1, -1, -1, 0, 0, 0, -3, -5, -7},
        /* raysPerTap= */ 8,
        /* pilotsPerBlock= */ 4);
  }

  /**
   * Pedestrian A, which is flat within a block, so one pilot measures it. Its first tap has most of
   * the power, and needs more rays to be Rayleigh by itself.
   */
  public static ChannelModel pedestrian() {
    return new ChannelModel(
        new double[] {0, 110, 190, 410},
        new double[] {0, -9.7, -19.2, -22.8},
        /* raysPerTap= */ 16,
        /* pilotsPerBlock= */ 1);
  }

  int taps() {
    return tapPower.length;
  }

  int raysPerTap() {
    return raysPerTap;
  }

  int pilotsPerBlock() {
    return pilotsPerBlock;
  }

  int pilots() {
    return Carrier.BLOCKS * pilotsPerBlock;
  }

  int subcarrierOf(int pilot) {
    int spacing = Carrier.SUBCARRIERS_PER_BLOCK / pilotsPerBlock;
    return pilot * spacing + spacing / 2;
  }

  /** Returns the tap's share of the mean power. */
  double tapPower(int tap) {
    return tapPower[tap];
  }

  /** Returns the power on one subcarrier of the link whose taps start at index {@code first}. */
  double power(double[] tapRe, double[] tapIm, int first, int subcarrier) {
    double[] cos = cosBySubcarrier[subcarrier];
    double[] sin = sinBySubcarrier[subcarrier];
    double re = 0;
    double im = 0;
    for (int tap = 0; tap < cos.length; tap++) {
      re += tapRe[first + tap] * cos[tap] - tapIm[first + tap] * sin[tap];
      im += tapRe[first + tap] * sin[tap] + tapIm[first + tap] * cos[tap];
    }
    return re * re + im * im;
  }

  /** Adds one tap's contribution to the frequency response at every pilot. */
  void addToPilots(int tap, double tapRe, double tapIm, double[] re, double[] im) {
    double[] cos = pilotCosByTap[tap];
    double[] sin = pilotSinByTap[tap];
    for (int pilot = 0; pilot < cos.length; pilot++) {
      double c = cos[pilot];
      double s = sin[pilot];
      re[pilot] += tapRe * c - tapIm * s;
      im[pilot] += tapRe * s + tapIm * c;
    }
  }

  private static double[] sharesOfPower(double[] powerDb) {
    double total = 0;
    for (double decibels : powerDb) {
      total += Decibels.toRatio(decibels);
    }
    double sum = total;
    return Arrays.stream(powerDb).map(decibels -> Decibels.toRatio(decibels) / sum).toArray();
  }
}
