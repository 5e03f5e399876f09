package horizon.synthetic.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.synthetic.Parameters;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntheticOnSsjTest {
  private static String run(String model, String... parameters) {
    return new SyntheticOnSsj().run(model, new Parameters(List.of(parameters)));
  }

  @Test
  void eventsAreRoundedUpToAWholeNumberPerUnit() {
    assertThat(run("null", "units=10", "events=41").lines())
        .contains("events: 50", "end time: 80.0");
  }

  @Test
  void theWorkGoesIntoTheChecksum() {
    assertThat(run("independent", "events=200", "cost=1us"))
        .isNotEqualTo(run("independent", "events=200", "cost=2us"));
  }

  @Test
  void eachTaskOfTheQueueingNetworkIsServedUntilItsTimeToLiveEnds() {
    assertThat(run("queueing", "cost=0us").lines()).contains("events: " + 10 * 7 * 23);
    assertThat(run("queueing", "cost=1us", "seed=2")).isNotEqualTo(run("queueing", "cost=1us"));
  }

  @Test
  void pholdDependsOnItsSeedAlone() {
    assertThat(run("phold", "events=2000", "cost=1us", "seed=5"))
        .isEqualTo(run("phold", "events=2000", "cost=1us", "seed=5"))
        .isNotEqualTo(run("phold", "events=2000", "cost=1us", "seed=6"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"independent", "null"})
  void theInvokeAllBaselinePrintsWhatStockDoes(String model) throws InterruptedException {
    assertThat(new InvokeAllOnSsj().run(model, new Parameters(List.of("units=7", "events=700"))))
        .isEqualTo(run(model, "units=7", "events=700"));
  }
}
