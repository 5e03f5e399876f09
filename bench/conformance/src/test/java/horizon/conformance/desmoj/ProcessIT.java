package horizon.conformance.desmoj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horizon.conformance.desmoj.model.Multitude;
import horizon.conformance.desmoj.model.Scenario;
import horizon.conformance.desmoj.model.ThreadUse;
import horizon.conformance.desmoj.model.Turnover;
import horizon.conformance.jvm.Jdk;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Processes behave as under stock, whatever stands in for their threads. */
class ProcessIT {
  @TempDir Path scratch;

  /** With the older way of locking, Java 25 pins a virtual thread to its carrier as 21 does. */
  @ParameterizedTest(name = "Java {0} {1}")
  @CsvSource({
    "17, -Xshare:auto, process-hand-over",
    "21, -Xshare:auto, process-threads",
    "25, -Xshare:auto, process-threads",
    "25, -XX:LockingMode=1, process-threads"
  })
  void aProcessMayRelyOnBeingAThread(int release, String option, String replacement) {
    Launch launch =
        launch(release, Scenario.class, ThreadUse.class.getName())
            .withJvmOption(option)
            .withMergedStreams();
    Outcome stock = launch.stock().assertSucceeded();
    Playthrough played = new Playthrough(stock, launch.underAgent("isolation=checked"));
    for (ThreadUse use : ThreadUse.values()) {
      assertThat(played.agentLinesBesideStockResults(use)).isEmpty();
      assertThat(played.stockOutput(use).contains("\tat ")).isEqualTo(use == ThreadUse.ONE_THROWS);
    }
    played.assertSameEnd();
    assertThat(played.stockOutput(ThreadUse.HOLDS_INSIDE_SYNCHRONIZED)).contains("true false");
    assertThat(played.stockOutput(ThreadUse.THREAD_LOCALS)).contains("new the main thread's");
    assertThat(played.run().stats().replaced()).contains(replacement);
  }

  @ParameterizedTest(name = "Java {0}")
  @ValueSource(ints = {17, 25})
  void shortLivedProcessesNeedFewThreadsAndCannotTell(int release) {
    Launch launch = launch(release, Turnover.class, "");
    Outcome stock = launch.stock().assertSucceeded();
    Outcome run = launch.underAgent("isolation=checked").assertSameResultsAs(stock);
    assertThat(stock.out()).contains("threads that served twice: 0");
    assertThat(stock.err().lines()).contains("many");
    assertThat(run.err()).isEqualTo(stock.err().replace("many", "few"));
  }

  /** The sleep in its {@code finally} block is then the JVM's first on a virtual thread. */
  @Test
  void theJvmEndsAfterProcessesThatSleepWhileTheyUnwind() {
    new Launch(
            scratch,
            Desmoj.CLASS_PATH,
            Scenario.class,
            ThreadUse.class.getName(),
            ThreadUse.UNWINDS_AT_THE_FINISH)
        .on(jdk(21))
        .briefly()
        .underAgent("")
        .assertSucceeded();
  }

  @Test
  void processesNeedNoThreadsOfTheSystem() {
    Outcome run =
        launch(25, Multitude.class, 20_000)
            .withJvmOption("-Xmx100m")
            .underAgent("")
            .assertSucceeded();
    assertThat(run.out()).contains("20000 are alive, on few threads");
  }

  private Launch launch(int release, Class<?> main, Object argument) {
    return new Launch(scratch, Desmoj.CLASS_PATH, main, argument).on(jdk(release)).briefly();
  }

  private static Jdk jdk(int release) {
    Optional<Jdk> jdk =
        release == Runtime.version().feature() ? Optional.of(Jdk.current()) : Jdk.find(release);
    assumeTrue(jdk.isPresent(), "there is no JDK " + release);
    return jdk.get();
  }
}
