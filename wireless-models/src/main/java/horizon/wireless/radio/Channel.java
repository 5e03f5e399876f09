package horizon.wireless.radio;

import java.util.SplittableRandom;

/**
 * One link's path loss and Rayleigh fading. The real and the imaginary part of each tap are sums of
 * Doppler-shifted sinusoids, so the channel is a function of time alone. Both ends share it, which
 * makes the link reciprocal.
 */
public final class Channel {
  /** The greatest Doppler shift, from scatterers that move at 1 m/s. */
  static final double DOPPLER_HERTZ = 1 / Propagation.WAVELENGTH_METRES;

  private static final int SINUSOIDS = 16;
  private static final double TURN = 2 * Math.PI;

  /** By tap and subcarrier: the tap's amplitude, turned by the phase that its delay causes. */
  private static final double[][] WEIGHT_RE = weights(0);

  private static final double[][] WEIGHT_IM = weights(0.25);

  private final double meanSnr;
  private final long delayNanos;

  /** For each tap, the sinusoids of the real part and then those of the imaginary part. */
  private final double[] hertz = new double[2 * DelayProfile.TAPS * SINUSOIDS];

  private final double[] startTurns = new double[hertz.length];

  /** Takes the scatterers' speed in metres a second. */
  public Channel(double metres, double speed, SplittableRandom random) {
    meanSnr = Propagation.meanSnr(metres);
    delayNanos = Propagation.delayNanos(metres);
    for (int first = 0; first < hertz.length; first += SINUSOIDS) {
      // Evenly spread angles approach Clarke's spectrum far sooner than independent ones.
      double shift = random.nextDouble();
      for (int n = 0; n < SINUSOIDS; n++) {
        hertz[first + n] =
            speed * DOPPLER_HERTZ * StrictMath.cos(TURN / 4 * (n + shift) / SINUSOIDS);
        startTurns[first + n] = random.nextDouble();
      }
    }
  }

  public long delayNanos() {
    return delayNanos;
  }

  /** Returns each data subcarrier's SNR, as a ratio, at the given time. */
  public double[] snrsAt(long nanos) {
    double seconds = (double) nanos * 1e-9;
    double[] re = new double[Ofdm.SUBCARRIERS];
    double[] im = new double[Ofdm.SUBCARRIERS];
    for (int tap = 0; tap < DelayProfile.TAPS; tap++) {
      double tapRe = sumOfSinusoids(2 * tap * SINUSOIDS, seconds);
      double tapIm = sumOfSinusoids((2 * tap + 1) * SINUSOIDS, seconds);
      double[] weightRe = WEIGHT_RE[tap];
      double[] weightIm = WEIGHT_IM[tap];
      for (int k = 0; k < Ofdm.SUBCARRIERS; k++) {
        re[k] += tapRe * weightRe[k] - tapIm * weightIm[k];
        im[k] += tapRe * weightIm[k] + tapIm * weightRe[k];
      }
    }
    double[] snrs = new double[Ofdm.SUBCARRIERS];
    for (int k = 0; k < Ofdm.SUBCARRIERS; k++) {
      snrs[k] = meanSnr * (re[k] * re[k] + im[k] * im[k]);
    }
    return snrs;
  }

  private double sumOfSinusoids(int first, double seconds) {
    double sum = 0;
    for (int n = first; n < first + SINUSOIDS; n++) {
      double turns = hertz[n] * seconds + startTurns[n];
      // Dropping whole turns is exact, and spares the cosine its slow reduction of large angles.
      sum += StrictMath.cos(TURN * (turns - Math.rint(turns)));
    }
    return sum;
  }

  private static double[][] weights(double extraTurns) {
    int[] offsets = Ofdm.offsets();
    double[][] weights = new double[DelayProfile.TAPS][Ofdm.SUBCARRIERS];
    for (int tap = 0; tap < DelayProfile.TAPS; tap++) {
      double amplitude = Math.sqrt(DelayProfile.power(tap) / SINUSOIDS);
      for (int k = 0; k < Ofdm.SUBCARRIERS; k++) {
        double turns = offsets[k] * Ofdm.SPACING_HERTZ * DelayProfile.seconds(tap);
        weights[tap][k] = amplitude * StrictMath.cos(TURN * (turns + extraTurns));
      }
    }
    return weights;
  }
}
