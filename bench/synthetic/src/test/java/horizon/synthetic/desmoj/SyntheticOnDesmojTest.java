package horizon.synthetic.desmoj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.synthetic.BadParameterException;
import horizon.synthetic.Parameters;
import horizon.synthetic.Printed;
import horizon.synthetic.ssj.SyntheticOnSsj;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntheticOnDesmojTest {
  @ParameterizedTest
  @CsvSource({
    "null, units=7 events=701",
    "independent, events=500 cost=1us",
    "queueing, cost=1us",
    "agents, seconds=30 cost=0us",
    "phold, events=5000 cost=0us",
    "phold, events=5000 cost=1us durations=random seed=7",
    "phold, events=5000 cost=0us link=0s units=2",
    "phold, events=5000 cost=0us link=1.5ns duration=1000s"
  })
  void printsWhatSsjPrints(String model, String words) {
    var parameters = new Parameters(List.of(words.split(" ")));
    assertThat(new SyntheticOnDesmoj().run(model, parameters))
        .isEqualTo(new SyntheticOnSsj().run(model, parameters));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kernel=math",
        "kernel=arrays",
        "kernel=pointers",
        "kernel=collections",
        "sharing=all"
      })
  void legacyPrintsWhatItDoesOnSsj(String parameter) throws InterruptedException {
    String arguments = "legacy events=1000 cost=5us " + parameter;
    assertThat(Printed.by(new SyntheticOnDesmoj(), arguments))
        .isEqualTo(Printed.by(new SyntheticOnSsj(), arguments));
  }

  @Test
  void legacyDrawsFromTheHostsOwnStream() throws InterruptedException {
    assertThat(
            Printed.by(new SyntheticOnDesmoj(), "legacy events=1000 cost=5us sharing=stream")
                .lines())
        .contains("sum: 489.85540949209167");
  }

  @Test
  void holdTakesTheSameTurnsWithEventsAsWithProcesses() {
    String withEvents = hold("style=events");
    assertThat(withEvents.lines()).contains("events: 300");
    assertThat(hold("style=processes")).isEqualTo(withEvents);
  }

  private static String hold(String style) {
    var parameters = new Parameters(List.of("pending=7", "events=300", style));
    return new SyntheticOnDesmoj().run("hold", parameters);
  }

  @Test
  void refusesARunThatOutlastsItsClock() {
    var parameters = new Parameters(List.of("link=999999999s"));
    assertThatThrownBy(() -> new SyntheticOnDesmoj().run("phold", parameters))
        .isInstanceOf(BadParameterException.class)
        .hasMessageContaining("lower link");
  }
}
