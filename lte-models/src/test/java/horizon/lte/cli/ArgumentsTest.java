package horizon.lte.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.console.BadInputException;
import horizon.lte.network.Scenario;
import horizon.lte.network.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  @Test
  void eachVariantHasItsDefaults() throws BadInputException {
    assertThat(Arguments.parse()).isEqualTo(new Scenario(Variant.FULL, 10, 300, 3000, 1, 3, 300));
    assertThat(Arguments.parse("variant=voip"))
        .isEqualTo(new Scenario(Variant.VOIP, 10, 50, 25_000, 1, 3, 300));
  }

  @Test
  void readsEveryKeyAndRoundsTheLengthUpToWholeFrames() throws BadInputException {
    assertThat(
            Arguments.parse(
                "cells=2", "terminals=7", "seconds=0.005", "seed=-4", "speed=50", "rate=9"))
        .isEqualTo(new Scenario(Variant.FULL, 2, 7, 3, -4, 50, 9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cell=3              | unknown argument 'cell=3': use key=value with variant, cells,
          cells               | unknown argument 'cells'
          cells=              | cells must be a whole number from 1 to 100, not ''
          cells=0             | cells must be a whole number from 1 to 100, not '0'
          terminals=3001      | terminals must be a whole number from 1 to 3000, not '3001'
          seed=1.5            | seed must be a whole number
          seconds=NaN         | seconds must be a number from 0.002 to 86400, not 'NaN'
          seconds=0.001       | seconds must be a number from 0.002
          seconds=1e999999999 | seconds must be a number from 0.002
          variant=light       | variant must be full or voip, not 'light'
          seed=1 seed=2       | seed is given twice
          variant=voip rate=5 | rate is for variant=full only
          """)
  void refusesBadArguments(String arguments, String message) {
    assertThatThrownBy(() -> Arguments.parse(arguments.split(" ", -1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }
}
