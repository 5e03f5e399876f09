package horizon.lte.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horizon.lte.random.RandomStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FadingTest {
  private static final int LINKS = 10_000;

  static Stream<ChannelModel> models() {
    return Stream.of(ChannelModel.typicalUrban(), ChannelModel.pedestrian());
  }

  @ParameterizedTest
  @MethodSource("models")
  void gainIsExponentialWithMeanOne(ChannelModel model) {
    double[] gains = gains(started(model, LINKS, 0.01), 100);
    assertThat(mean(gains)).isCloseTo(1, within(0.03));
    Arrays.sort(gains);
    for (int i = 0; i < LINKS; i++) {
      // Kolmogorov and Smirnov's bound at the 0.1% level.
      assertThat((i + 0.5) / LINKS).isCloseTo(1 - Math.exp(-gains[i]), within(0.0195));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void correlationInTimeFollowsBesselJ0(ChannelModel model) {
    double dopplerCycles = 0.05;
    Fading fading = started(model, LINKS, dopplerCycles);
    double[] first = gains(fading, 0);
    for (int lag = 1; lag <= 25; lag++) {
      fading.advance();
      double j0 = besselJ0(2 * Math.PI * dopplerCycles * lag);
      assertThat(correlation(first, gains(fading, 0)))
          .as("lag %d", lag)
          .isCloseTo(gainCorrelation(model, j0), within(0.04));
    }
  }

  @Test
  void correlationInFrequencyIsTheTransformOfTheDelayProfile() {
    double[] nanos = {0, 50, 120, 200, 230, 500, 1600, 2300, 5000};
    double[] decibels = {-1, -1, -1, 0, 0, 0, -3, -5, -7};
    ChannelModel model = ChannelModel.typicalUrban();
    Fading fading = started(model, LINKS, 0.01);
    double[] first = gains(fading, 0);
    for (int gap : new int[] {1, 6, 12, 24, 48, 100, 200, 659}) {
      double re = 0;
      double im = 0;
      double total = 0;
      for (int tap = 0; tap < nanos.length; tap++) {
        double power = Math.pow(10, decibels[tap] / 10);
        double phase = 2 * Math.PI * gap * 15e3 * nanos[tap] * 1e-9;
        re += power * Math.cos(phase);
        im += power * Math.sin(phase);
        total += power;
      }
      assertThat(correlation(first, gains(fading, gap)))
          .as("%d subcarriers apart", gap)
          .isCloseTo(gainCorrelation(model, Math.hypot(re, im) / total), within(0.04));
    }
  }

  @Test
  void linksAreUncorrelated() {
    double[] gains = gains(started(ChannelModel.pedestrian(), LINKS, 0.01), 0);
    assertThat(correlation(Arrays.copyOf(gains, LINKS - 1), Arrays.copyOfRange(gains, 1, LINKS)))
        .isCloseTo(0, within(0.04));
  }

  @Test
  void oneLinkKeepsItsMeanPowerOverALongRun() {
    Fading fading =
        new Fading(ChannelModel.typicalUrban(), new double[] {7}, 0.1, new RandomStream(1));
    double[] powers = new double[200_000];
    for (int step = 0; step < powers.length; step++) {
      fading.advance();
      powers[step] = fading.power(0, 0);
    }
    assertThat(mean(powers)).isCloseTo(7, withinPercentage(3));
  }

  @ParameterizedTest
  @MethodSource("models")
  void pilotsSeeTheSameChannelAsData(ChannelModel model) {
    Fading fading = started(model, 3, 0.01);
    double[] pilots = new double[model.pilots()];
    fading.addPilotPower(2, pilots);
    for (int pilot = 0; pilot < pilots.length; pilot++) {
      assertThat(pilots[pilot]).isEqualTo(fading.power(2, model.subcarrierOf(pilot)));
    }
  }

  @Test
  void dopplerShiftIsSpeedOverWavelength() {
    assertThat(Carrier.dopplerHz(54)).isCloseTo(15 / 0.1499, within(0.01));
  }

  /**
   * Gains correlate as the square of the amplitudes' correlation, less a term that vanishes with
   * many rays: no ray beats against itself.
   */
  private static double gainCorrelation(ChannelModel model, double amplitudeCorrelation) {
    double selfTerm =
        IntStream.range(0, model.taps()).mapToDouble(tap -> Math.pow(model.tapPower(tap), 2)).sum()
            / model.raysPerTap();
    assertThat(selfTerm).isLessThan(0.06);
    return (amplitudeCorrelation * amplitudeCorrelation - selfTerm) / (1 - selfTerm);
  }

  private static Fading started(ChannelModel model, int links, double dopplerCycles) {
    double[] meanPower = new double[links];
    Arrays.fill(meanPower, 1);
    Fading fading = new Fading(model, meanPower, dopplerCycles, new RandomStream(1));
    fading.advance();
    return fading;
  }

  private static double[] gains(Fading fading, int subcarrier) {
    return IntStream.range(0, LINKS).mapToDouble(link -> fading.power(link, subcarrier)).toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private static double correlation(double[] a, double[] b) {
    return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
  }

  private static double covariance(double[] a, double[] b) {
    double products = IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    return products / a.length - mean(a) * mean(b);
  }

  private static double besselJ0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; k < 40; k++) {
      term *= -x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
