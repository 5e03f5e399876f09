package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.model.Breach;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A broken promise stops the run and is named, whether or not it did any harm. */
class BrokenPromiseIT {
  private static final int FIRST_EVENT = 0;
  private static final int MID_RUN = 20;

  @TempDir Path scratch;

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void onSeveralThreads(Breach breach) {
    assertStopped(breach, MID_RUN, Ssj.PARALLEL);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"SCHEDULE", "CANCEL_OF_ANOTHER_UNIT", "STOP"})
  void onOneThread(Breach breach) {
    assertStopped(breach, MID_RUN, "sync=barrier,threads=1");
  }

  @Test
  void amongTheFirstEventsUnderAuto() {
    assertStopped(Breach.SCHEDULE, FIRST_EVENT, "sync=auto,threads=2");
  }

  @Test
  void meansNothingToTheStockScheduler() {
    Launch launch = Ssj.launch(scratch, Breach.class, Breach.SCHEDULE, MID_RUN);

    launch.underAgent("sync=stock").assertIdenticalTo(launch.stock().assertSucceeded());
  }

  private void assertStopped(Breach breach, int time, String options) {
    Outcome run = Ssj.launch(scratch, Breach.class, breach, time).underAgent(options);

    assertThat(run.out().lines()).containsExactly("Error, workers alive: []");
    assertThat(run.soleAgentLine()).contains(Breach.class.getName(), "Culprit", "1.5");
    if (breach != Breach.STOP && breach != Breach.SCHEDULE_NEXT) {
      assertThat(run.soleAgentLine()).contains("0.25");
    }
  }
}
