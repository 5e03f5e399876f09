package horizon.wireless.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropagationTest {
  /** 20 dBm are sent, the first metre takes 46.77 dB, and the noise is -91.89 dBm. */
  @ParameterizedTest
  @CsvSource({"1, 65.12", "10, 35.12", "30, 20.81"})
  void snrFollowsTheLinkBudget(double metres, double decibels) {
    assertThat(10 * Math.log10(Propagation.meanSnr(metres))).isCloseTo(decibels, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1, 4", "30, 101", "10000, 33357"})
  void nothingArrivesBeforeLight(double metres, long nanos) {
    assertThat(Propagation.delayNanos(metres)).isEqualTo(nanos);
  }

  @Test
  void echoesHaveUnitPowerAndSpreadOverFiftyNanoseconds() {
    assertThat(delayMoment(0)).isCloseTo(1, within(1e-12));
    assertThat(Math.sqrt(delayMoment(2) - Math.pow(delayMoment(1), 2)))
        .isCloseTo(50e-9, within(0.5e-9));
  }

  private static double delayMoment(int order) {
    double sum = 0;
    for (int tap = 0; tap < DelayProfile.TAPS; tap++) {
      sum += DelayProfile.power(tap) * Math.pow(DelayProfile.seconds(tap), order);
    }
    return sum;
  }
}
