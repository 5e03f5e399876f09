package horizon.conformance.guard;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.analysis.trace.TracedEvent;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.jvm.Stats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every {@link Trap} to stock on one host. */
public abstract class TrapSuite {
  /** The class whose {@code main} passes its argument and a stage to {@link Trap#play}. */
  protected abstract Class<?> mainClass();

  protected abstract ClassPath classPath();

  /** Plays a trap on the host's own scheduler. */
  protected Outcome runStock(Launch launch) {
    return launch.stock();
  }

  @ParameterizedTest
  @EnumSource
  void anEventThatRanTooEarlyLeavesNoTrace(Trap trap, @TempDir Path scratch) {
    compare(trap.name(), 2 + trap.name().length() % 2, scratch);
  }

  @Test
  void nothingReachesSharedStateUnseen(@TempDir Path scratch) {
    compare(Blindspots.NAME, 3, scratch);
  }

  @Test
  void aRunMayUseMoreObjectsThanTheGuardHasPlacesFor(@TempDir Path scratch) {
    compare(Crowd.NAME, 3, scratch);
  }

  @Test
  void eventsThatOnlyAddToTheSameFieldsDoNotConflict(@TempDir Path scratch) {
    Stats stats = statsOfIdentical(launch(Statistics.NAME, scratch), "sync=optimistic,threads=3");
    assertThat(stats.overlapped()).as("overlapped events").isGreaterThan(Statistics.EVENTS / 2);
    assertThat(stats.undone()).as("undone events").isLessThan(Statistics.EVENTS / 3);
  }

  @Test
  void autoRewritesClassesThatAreInUse(@TempDir Path scratch) {
    Stats stats = statsOfIdentical(launch(Switching.NAME, scratch), "threads=2");
    assertThat(stats.speculated()).as("speculated events").isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sequential", "optimistic"})
  void theTraceHasEachEventWithItsParentInStocksOrder(String sync, @TempDir Path scratch)
      throws IOException {
    Path trace = scratch.resolve("trace");
    Launch launch = launch(Lineage.NAME, scratch);
    Outcome run =
        launch
            .underAgent("isolation=checked,threads=3,sync=" + sync + ",trace=" + trace)
            .assertSameResultsAs(runStock(launch).assertSucceeded());
    List<TracedEvent> events = TraceChecks.read(trace, false);
    TraceChecks.assertLineage(events, run);
    assertThat(TraceChecks.showsOverlap(events)).isEqualTo(sync.equals("optimistic"));
  }

  private void compare(String name, int threads, Path scratch) {
    Stats stats =
        statsOfIdentical(
            launch(name, scratch).withJvmOption("-Xmx128m"), "sync=optimistic,threads=" + threads);
    assertThat(stats.undone()).as("undone events").isPositive();
    assertThat(stats.speculated()).as("speculated events").isPositive();
  }

  private Launch launch(String name, Path scratch) {
    return new Launch(scratch, classPath(), mainClass(), name).briefly();
  }

  private Stats statsOfIdentical(Launch launch, String options) {
    return launch
        .underAgent("isolation=checked," + options)
        .assertSameResultsAs(runStock(launch).assertSucceeded())
        .stats();
  }
}
