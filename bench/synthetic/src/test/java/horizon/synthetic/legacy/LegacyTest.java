package horizon.synthetic.legacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.synthetic.BadParameterException;
import horizon.synthetic.Printed;
import horizon.synthetic.ssj.SyntheticOnSsj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LegacyTest {
  private static String run(String parameters) throws InterruptedException {
    return Printed.by(new SyntheticOnSsj(), "legacy " + parameters);
  }

  @ParameterizedTest
  @CsvSource({
    "kernel=math, 508.40883657683867",
    "kernel=arrays, 501.2297983363103",
    "kernel=pointers, 494.61876782970126",
    "kernel=collections, 482.62632920468997",
    "sharing=stream, 502.8868239995065",
    "sharing=all, 488.714457137207"
  })
  void givesThePinnedSum(String parameter, String sum) throws InterruptedException {
    assertThat(run("events=1000 cost=5us " + parameter).lines()).contains("sum: " + sum);
  }

  @Test
  void printsItsProgressAndThenItsReport() throws InterruptedException {
    assertThat(run("events=901 cost=5us").lines())
        .hasSize(24)
        .endsWith(
            "1000 events after 19372128 ns, sum 508.40883657683867",
            "events: 1000",
            "end time: 0.019372128",
            "sum: 508.40883657683867",
            "tally: 1000 observations, mean 0.5084");
  }

  @ParameterizedTest
  @ValueSource(strings = {"math", "arrays", "pointers", "collections"})
  void theWorkGoesIntoTheSum(String kernel) throws InterruptedException {
    assertThat(run("events=200 cost=5us kernel=" + kernel))
        .isNotEqualTo(run("events=200 cost=10us kernel=" + kernel));
  }

  @ParameterizedTest
  @CsvSource({
    "kernal=math, did you mean 'kernel'?",
    "kernel=array, did you mean 'arrays'?",
    "sharing=steam, did you mean 'stream'?",
    "cost=10, expected a time with its unit",
    "units=10001, from 1 to 10000",
    "events=0, from 1 to 1000000000"
  })
  void namesTheMistake(String parameter, String message) {
    assertThatThrownBy(() -> run(parameter))
        .isInstanceOf(BadParameterException.class)
        .hasMessageContaining(message);
  }
}
