package horizon.lte.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LinkBudgetTest {
  @Test
  void pathLossHasExponent376() {
    assertThat(LinkBudget.pathLossDb(1000)).isCloseTo(128.1, within(1e-9));
    assertThat(LinkBudget.meanSnr(100) / LinkBudget.meanSnr(200))
        .isCloseTo(Math.pow(2, 3.76), within(1e-9));
  }

  @Test
  void snrIsPowerLessLossesAndNoise() {
    double noiseDbm = -174 + 69.956 + 9;
    assertThat(Decibels.fromRatio(LinkBudget.meanSnr(100)))
        .isCloseTo(46 - 90.5 - 20 - noiseDbm, within(0.001));
  }
}
