package horizon.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  @ParameterizedTest
  @CsvSource({"2s, 2", "10ms, 0.01", "1.5us, 1.5e-6", "1µs, 1e-6", "500ns, 5e-7"})
  void readsTimes(String text, double seconds) {
    assertThat(new Parameters(List.of("cost=" + text)).seconds("cost", 0)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @CsvSource({
    "lnk=1ms, did you mean 'link'?",
    "durations=randm, did you mean 'random'?",
    "cost=10, expected a time with its unit",
    "link=-1ms, expected a time with its unit",
    "units=1, from 2 to",
    "events=99999999999999999999, expected a whole number",
    "units, not of the form key=value",
    "seed=1 seed=2, given twice"
  })
  void namesTheMistake(String arguments, String message) {
    assertThatThrownBy(() -> new Phold(new Parameters(List.of(arguments.split(" ")))))
        .isInstanceOf(BadParameterException.class)
        .hasMessageContaining(message);
  }
}
