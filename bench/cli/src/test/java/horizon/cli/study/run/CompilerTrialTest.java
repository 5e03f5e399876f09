package horizon.cli.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The trial is told made-up times. */
class CompilerTrialTest {
  @ParameterizedTest
  @CsvSource({"1, 0.8", "1, 1.5", "9, 0.8", "9, 1.2", "5000, 0.5", "5000, 2"})
  void itSoonKeepsToTheFasterWay(int points, double quickRatio) {
    var trial = new CompilerTrial();
    int slower = 0;
    for (int run = 0; run < 200; run++) {
      boolean isQuick = trial.wantsQuick();
      slower += isQuick == (quickRatio > 1) ? 1 : 0;
      double seconds = 1 + run % points % 10;
      trial.took(run % points, isQuick, isQuick ? quickRatio * seconds : seconds);
    }
    assertThat(slower).isBetween(10, 20);
  }
}
