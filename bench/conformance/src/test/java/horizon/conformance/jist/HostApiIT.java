package horizon.conformance.jist;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jist.model.Office;
import horizon.conformance.jist.model.Office.Use;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HostApiIT {
  private static final String DECLARED = "sync=barrier,threads=3";
  private static final String GUARDED = "isolation=checked,sync=optimistic,threads=3";

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void parallelEventsUseItAsUnderStock(Use use) {
    // Else the frames of a reflective call depend on how many have been made.
    Launch launch =
        Jist.launch(scratch, Office.class, use.name())
            .withJvmOption("-Dsun.reflect.inflationThreshold=" + Integer.MAX_VALUE);
    Outcome stock = Jist.stock(launch).assertSucceeded();
    assertThat(stock.out()).contains(use == Use.THROWS ? "Simulation exception!" : "journal: ");
    assertThat(launch.underAgent(GUARDED).assertIdenticalTo(stock).stats().overlapped())
        .isPositive();
    if (use.compareTo(Use.SLEEPS_BACK) < 0) {
      Outcome declared = launch.underAgent(DECLARED).assertSameResultsAs(stock);
      assertThat(declared.err()).endsWith(stock.err());
      assertThat(declared.stats().overlapped()).isPositive();
    }
  }

  @Test
  void withoutTheGuardSleepingBackStopsTheRun() {
    Outcome run = Jist.launch(scratch, Office.class, Use.SLEEPS_BACK.name()).underAgent(DECLARED);
    assertThat(run.exitCode()).isNotZero();
    assertThat(run.agentLines())
        .singleElement()
        .asString()
        .contains("broken promise", "Office$Clerk.use", "duration 20", "delay 1");
  }

  @Test
  void aLogOfEveryEventKeepsThemInOrder() throws IOException {
    Path settings =
        Files.writeString(
            scratch.resolve("jist.properties"),
            """
            log4j.logger.jist.runtime.Controller=DEBUG, none
            log4j.appender.none=org.apache.log4j.varia.NullAppender
            """);
    Launch launch =
        Jist.launch(
            scratch, Jist.CLASS_PATH, "-c " + settings + " " + Office.class.getName() + " LOG");
    Outcome run = launch.underAgent(DECLARED).assertSameResultsAs(Jist.stock(launch));
    assertThat(run.soleAgentLine()).contains("DEBUG", "in order");
    assertThat(run.stats().overlapped()).isZero();
  }
}
