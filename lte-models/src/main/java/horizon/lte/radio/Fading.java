package horizon.lte.radio;

import horizon.lte.random.RandomStream;
import java.util.Arrays;

/**
 * Independent Rayleigh fading on all the links of one terminal.
 *
 * <p>Each tap is a sum of rays with random phases, each turning at the Doppler shift of its angle
 * of arrival. That gives Clarke's autocorrelation J0(2 pi f t) in time, and the taps' delays give
 * the correlation in frequency. Time moves in equal steps, so a step is one complex multiplication
 * a ray.
 */
final class Fading {
  private final ChannelModel model;

  // Indexed [ray][link * taps + tap], so that the inner loops are long and element-wise.
  private final double[][] rayRe;
  private final double[][] rayIm;
  private final double[][] turnRe;
  private final double[][] turnIm;
  private final double[] tapRe;
  private final double[] tapIm;

  private final double[] pilotRe;
  private final double[] pilotIm;

  /**
   * Draws the rays. Call {@link #advance} before reading any power.
   *
   * @param meanPower each link's power before fading
   * @param dopplerCyclesPerStep the greatest Doppler shift times the length of a step
   */
  Fading(ChannelModel model, double[] meanPower, double dopplerCyclesPerStep, RandomStream random) {
    this.model = model;
    int rays = model.raysPerTap();
    int paths = meanPower.length * model.taps();
    rayRe = new double[rays][paths];
    rayIm = new double[rays][paths];
    turnRe = new double[rays][paths];
    turnIm = new double[rays][paths];
    tapRe = new double[paths];
    tapIm = new double[paths];
    pilotRe = new double[model.pilots()];
    pilotIm = new double[model.pilots()];
    for (int path = 0; path < paths; path++) {
      double power = meanPower[path / model.taps()] * model.tapPower(path % model.taps());
      double amplitude = Math.sqrt(power / rays);
      for (int ray = 0; ray < rays; ray++) {
        double phase = 2 * Math.PI * random.uniform();
        rayRe[ray][path] = amplitude * StrictMath.cos(phase);
        rayIm[ray][path] = amplitude * StrictMath.sin(phase);
        // One ray from each sector of the half circle: few rays then cover the Doppler spectrum.
        double arrival = Math.PI * (ray + random.uniform()) / rays;
        double turn = 2 * Math.PI * dopplerCyclesPerStep * StrictMath.cos(arrival);
        turnRe[ray][path] = StrictMath.cos(turn);
        turnIm[ray][path] = StrictMath.sin(turn);
      }
    }
  }

  /** Moves every link one step on in time. */
  void advance() {
    Arrays.fill(tapRe, 0);
    Arrays.fill(tapIm, 0);
    for (int ray = 0; ray < rayRe.length; ray++) {
      rotate(rayRe[ray], rayIm[ray], turnRe[ray], turnIm[ray]);
      add(rayRe[ray], tapRe);
      add(rayIm[ray], tapIm);
    }
  }

  /** Returns the link's present power on one subcarrier. */
  double power(int link, int subcarrier) {
    return model.power(tapRe, tapIm, link * model.taps(), subcarrier);
  }

  /** Adds the link's present power at each pilot to {@code sum}. */
  void addPilotPower(int link, double[] sum) {
    Arrays.fill(pilotRe, 0);
    Arrays.fill(pilotIm, 0);
    int first = link * model.taps();
    for (int tap = 0; tap < model.taps(); tap++) {
      model.addToPilots(tap, tapRe[first + tap], tapIm[first + tap], pilotRe, pilotIm);
    }
    addSquaredMagnitude(pilotRe, pilotIm, sum);
  }

  private static void rotate(double[] re, double[] im, double[] byRe, double[] byIm) {
    for (int i = 0; i < re.length; i++) {
      double oldRe = re[i];
      double oldIm = im[i];
      double cos = byRe[i];
      double sin = byIm[i];
      re[i] = oldRe * cos - oldIm * sin;
      im[i] = oldRe * sin + oldIm * cos;
    }
  }

  private static void add(double[] terms, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += terms[i];
    }
  }

  private static void addSquaredMagnitude(double[] re, double[] im, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += re[i] * re[i] + im[i] * im[i];
    }
  }
}
