package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.model.Meeting;
import horizon.conformance.ssj.model.Workers;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Events really run at the same time, on threads that leave no trace. */
class ThreadsIT {
  @TempDir Path scratch;

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void twoEventsMeet(Meeting meeting) {
    Outcome run = Ssj.launch(scratch, Meeting.class, meeting).underAgent("sync=barrier,threads=2");

    assertThat(run.assertSucceeded().out()).isEqualTo(Meeting.OUTPUT);
    assertThat(run.err()).isEmpty();
    assertThat(run.stats().overlapped()).isBetween(1L, 2L);
  }

  @Test
  void workersAreNamedDaemonsThatEndWithTheRun() {
    Outcome run = Ssj.launch(scratch, Workers.class).underAgent(Ssj.PARALLEL).assertSucceeded();

    assertThat(run.out().lines().filter(line -> line.startsWith("thread ")))
        .hasSizeBetween(1, 2)
        .allMatch(line -> line.matches("thread horizon-worker-\\d+ daemon=true alive=false"));
    assertThat(run.out()).contains("workers alive: []");
  }
}
