package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.model.Exiting;
import horizon.conformance.ssj.model.Failure;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs that end in an exception or an exit. */
class AbruptEndIT {
  @TempDir Path scratch;

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"EXCEPTION", "ERROR", "IN_WORK_AT_RETIREMENT"})
  void theCallerCatchesTheSameObject(Failure failure) {
    assertThat(compare(failure).out()).contains("same object: true");
  }

  @Test
  void theOldestOfSeveralExceptionsWins() {
    assertThat(compare(Failure.FIRST_OF_MANY).out()).contains("IllegalStateException: node");
  }

  @Test
  void aRunGoesOnAfterAnUndeclaredEventThrew() {
    Outcome run = Ssj.compare(Ssj.launch(scratch, Failure.class, Failure.IN_AN_UNDECLARED_EVENT));

    assertThat(run.out()).contains("same object: true");
  }

  @Test
  void laterEventsThatRanLeaveNoEffectsButOneLine() {
    Outcome run =
        Ssj.launch(scratch, Failure.class, Failure.AFTER_A_LATER_EVENT).underAgent(Ssj.PARALLEL);

    assertThat(run.out().lines())
        .startsWith("node 0 step 1", "same object: true")
        .contains("observations: 1", "workers alive: []", "pending at 0.0625");
    assertThat(run.soleAgentLine()).contains("later event");
  }

  @Test
  void anUncaughtExceptionEndsTheJvm() {
    Launch launch = Ssj.launch(scratch, Failure.class, Failure.UNCAUGHT);

    Outcome run = launch.underAgent(Ssj.PARALLEL).assertSameResultsAs(launch.stock());

    assertThat(run.err())
        .contains("Exception in thread \"main\" java.lang.IllegalStateException: planned");
  }

  @Test
  void anEventMayExit() {
    Launch launch = Ssj.launch(scratch, Exiting.class);

    Outcome run = launch.underAgent(Ssj.PARALLEL).assertIdenticalTo(launch.stock());

    assertThat(run.exitCode()).isEqualTo(Exiting.STATUS);
    long started = run.out().lines().filter(line -> line.startsWith("node")).count();
    assertThat(run.stats().events()).as("with or without the last").isBetween(started - 1, started);
  }

  private Outcome compare(Failure failure) {
    Launch launch = Ssj.launch(scratch, Failure.class, failure);
    Outcome run =
        launch.underAgent(Ssj.PARALLEL).assertSameResultsAs(launch.stock().assertSucceeded());
    // Whether this event and later ones ran ahead, each worth a line, depends on the timing.
    String lateThrow = failure == Failure.IN_WORK_AT_RETIREMENT ? "(horizon: .*retired.*\\R)?" : "";
    assertThat(run.err()).matches(lateThrow + "(horizon: .*later event.*\\R)?");
    return run;
  }
}
