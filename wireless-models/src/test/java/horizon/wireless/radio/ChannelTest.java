package horizon.wireless.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tolerances are about three standard errors. */
class ChannelTest {
  private static final int SAMPLES = 8000;
  private static final double METRES = 45;
  private static final double MEAN_SNR = Propagation.meanSnr(METRES);
  private static final long SECOND = 1_000_000_000;

  private static final SplittableRandom RANDOM = new SplittableRandom(1);
  private static final Channel[] LINKS =
      Stream.generate(() -> new Channel(METRES, 1, RANDOM)).limit(SAMPLES).toArray(Channel[]::new);
  private static final double[][] AT_START =
      Arrays.stream(LINKS).map(link -> link.snrsAt(0)).toArray(double[][]::new);

  @ParameterizedTest
  @ValueSource(ints = {0, 23, 47})
  void snrIsExponentialOverLinks(int subcarrier) {
    assertExponential(atStart(subcarrier));
  }

  @Test
  void aChannelFourTimesAsFastIsTheSameInAQuarterOfTheTime() {
    double[] slow = new Channel(METRES, 1, new SplittableRandom(2)).snrsAt(4 * SECOND);
    assertThat(new Channel(METRES, 4, new SplittableRandom(2)).snrsAt(SECOND)).isEqualTo(slow);
  }

  @Test
  void snrOfOneLinkIsExponentialOverDays() {
    assertExponential(
        IntStream.range(0, SAMPLES)
            .mapToDouble(n -> LINKS[0].snrsAt(SECOND * 101 * n)[0])
            .toArray());
  }

  /** J0 has its first zero at 22 ms, and its first minimum at 35 ms. */
  @ParameterizedTest
  @ValueSource(ints = {2, 10, 22, 35})
  void correlationInTimeIsClarkes(int millis) {
    double bessel = BesselJ.value(0, 2 * Math.PI * Channel.DOPPLER_HERTZ * millis / 1e3);
    double[] later =
        Arrays.stream(LINKS).mapToDouble(link -> link.snrsAt(millis * 1_000_000L)[0]).toArray();
    assertThat(correlation(atStart(0), later)).isCloseTo(bessel * bessel, within(0.04));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 10, 24, 47})
  void correlationInFrequencyIsTheDelayProfilesTransform(int subcarrier) {
    double hertz = (Ofdm.offsets()[subcarrier] - Ofdm.offsets()[0]) * Ofdm.SPACING_HERTZ;
    Complex transform = Complex.ZERO;
    for (int tap = 0; tap < DelayProfile.TAPS; tap++) {
      transform = transform.add(rotation(hertz, tap).multiply(DelayProfile.power(tap)));
    }
    assertThat(correlation(atStart(0), atStart(subcarrier)))
        .isCloseTo(Math.pow(transform.abs(), 2), within(0.04));
  }

  @Test
  void fadesAsOftenAsRicesFormulaSays() {
    int seconds = 20;
    int crossings = 0;
    boolean wasBelow = false;
    for (long nanos = 0; nanos < seconds * SECOND; nanos += 2_000_000) {
      boolean below = LINKS[0].snrsAt(nanos)[0] < MEAN_SNR;
      crossings += below && !wasBelow ? 1 : 0;
      wasBelow = below;
    }
    double perSecond = Math.sqrt(2 * Math.PI) * Channel.DOPPLER_HERTZ / Math.E;
    assertThat((double) crossings / seconds).isCloseTo(perSecond, within(0.1 * perSecond));
  }

  @Test
  void linksAreUncorrelated() {
    double[] snrs = atStart(0);
    assertThat(correlation(Arrays.copyOf(snrs, SAMPLES - 1), Arrays.copyOfRange(snrs, 1, SAMPLES)))
        .isCloseTo(0, within(0.04));
  }

  @Test
  void losesAsManyFramesAsAChannelWithGaussianTaps() {
    Random random = new Random(1);
    Complex[][] rotations = new Complex[DelayProfile.TAPS][];
    Arrays.setAll(rotations, ChannelTest::rotationsOf);
    long expected =
        Stream.generate(() -> gaussianSnrs(rotations, random))
            .limit(SAMPLES)
            .filter(Ofdm::decodes)
            .count();
    assertThat(expected).isBetween(SAMPLES / 2L, SAMPLES * 9 / 10L);
    assertThat(Arrays.stream(AT_START).filter(Ofdm::decodes).count())
        .isCloseTo(expected, within(SAMPLES / 50L));
  }

  private static double[] gaussianSnrs(Complex[][] rotations, Random random) {
    Complex[] response = new Complex[Ofdm.SUBCARRIERS];
    Arrays.fill(response, Complex.ZERO);
    for (int tap = 0; tap < DelayProfile.TAPS; tap++) {
      double deviation = Math.sqrt(DelayProfile.power(tap) / 2);
      Complex gain = new Complex(random.nextGaussian(), random.nextGaussian()).multiply(deviation);
      for (int k = 0; k < response.length; k++) {
        response[k] = response[k].add(gain.multiply(rotations[tap][k]));
      }
    }
    return Arrays.stream(response).mapToDouble(h -> MEAN_SNR * h.abs() * h.abs()).toArray();
  }

  private static Complex[] rotationsOf(int tap) {
    return Arrays.stream(Ofdm.offsets())
        .mapToObj(offset -> rotation(offset * Ofdm.SPACING_HERTZ, tap))
        .toArray(Complex[]::new);
  }

  private static Complex rotation(double hertz, int tap) {
    return ComplexUtils.polar2Complex(1, -2 * Math.PI * hertz * DelayProfile.seconds(tap));
  }

  private static void assertExponential(double[] snrs) {
    var theory = new ExponentialDistribution(MEAN_SNR);
    assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(theory, snrs))
        .isLessThan(0.02);
  }

  private static double[] atStart(int subcarrier) {
    return Arrays.stream(AT_START).mapToDouble(snrs -> snrs[subcarrier]).toArray();
  }

  private static double correlation(double[] one, double[] other) {
    return new PearsonsCorrelation().correlation(one, other);
  }
}
