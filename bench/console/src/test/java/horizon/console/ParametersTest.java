package horizon.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
  private static long seedOf(String... words) throws BadInputException {
    return new Parameters(List.of(words), List.of("seed"))
        .number("seed", Range.ANY_LONG, 7)
        .longValue();
  }

  @Test
  void absentKeyHasItsFallback() throws BadInputException {
    assertThat(seedOf()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"' 12 ', 12", "12.0, 12", "1e3, 1000", "0e-999999999, 0", "-4, -4"})
  void readsAWholeNumberHoweverItIsSpelled(String text, long seed) throws BadInputException {
    assertThat(seedOf("seed=" + text)).isEqualTo(seed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1.5", "1,000", "9223372036854775808", "1e999999999", "1e-999999999"})
  void refusesWhatIsNoWholeNumberInRange(String text) {
    assertThatThrownBy(() -> seedOf("seed=" + text))
        .hasMessageStartingWith("seed must be a whole number from ")
        .hasMessageEndingWith(", not '" + text + "'");
  }

  @Test
  void refusalIsOneShortLine() {
    assertThatThrownBy(() -> seedOf("seed=1\n" + "0".repeat(100_000)))
        .hasMessageEndingWith("not '1 " + "0".repeat(58) + "...'");
  }
}
