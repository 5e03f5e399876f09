package horizon.conformance.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.desmoj.model.Promise;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A duration is in the reference unit, and exact to the epsilon. */
class PromiseIT {
  private static Playthrough played;

  @BeforeAll
  static void play(@TempDir Path scratch) {
    played = Playthrough.of(Promise.class, scratch);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = "KEPT.*", mode = EnumSource.Mode.MATCH_ALL)
  void itsLastEpsilonAdmitsAnotherEvent(Promise promise) {
    played.assertIdentical(promise);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = "BROKEN.*", mode = EnumSource.Mode.MATCH_ALL)
  void oneEpsilonLessStopsTheRun(Promise promise) {
    String output = Playthrough.outputOf(promise, played.run());

    assertThat(output.lines().filter(line -> line.startsWith("horizon: broken promise")))
        .singleElement()
        .asString()
        .contains("Culprit");
    assertThat(played.stockOutput(promise)).contains("is noted");
    assertThat(output).contains("stopped by broken promise").doesNotContain("is noted");
  }
}
