package horizon.synthetic.desmoj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.synthetic.BadParameterException;
import horizon.synthetic.Parameters;
import horizon.synthetic.ssj.SyntheticOnSsj;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntheticOnDesmojTest {
  @ParameterizedTest
  @CsvSource({
    "null, units=7 events=701",
    "independent, events=500 cost=1us",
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

  @Test
  void refusesARunThatOutlastsItsClock() {
    var parameters = new Parameters(List.of("link=999999999s"));
    assertThatThrownBy(() -> new SyntheticOnDesmoj().run("phold", parameters))
        .isInstanceOf(BadParameterException.class)
        .hasMessageContaining("lower link");
  }
}
