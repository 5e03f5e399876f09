package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.jvm.Stats;
import horizon.conformance.ssj.binding.ListChoice;
import horizon.conformance.ssj.model.EventUse;
import horizon.conformance.ssj.model.HiddenStop;
import horizon.conformance.ssj.model.InOrderSimulators;
import horizon.conformance.ssj.model.IndirectUse;
import horizon.conformance.ssj.model.Interleaving;
import horizon.conformance.ssj.model.OnList;
import horizon.conformance.ssj.model.OutputUse;
import horizon.conformance.ssj.model.SimulatorUse;
import horizon.conformance.ssj.model.StatisticUse;
import horizon.conformance.ssj.model.ThreadBound;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.simple.SimpleLogger;

/** All of SSJ's API gives stock's results from declared events. */
class HostApiIT {
  /** Uses that must not cost the run its parallelism. The others may wait for their turn. */
  private static final Set<Enum<?>> OVERLAPPING =
      Set.of(
          StatisticUse.UPDATES,
          StatisticUse.SUBCLASSES,
          StatisticUse.LISTENERS,
          StatisticUse.OWN_QUEUES,
          StatisticUse.OWN_STREAMS,
          OutputUse.STANDARD_STREAMS,
          OutputUse.AT_RETIREMENT,
          EventUse.PROTECTED_FIELDS,
          EventUse.CONTINUOUS_VARIABLE,
          SimulatorUse.SUBCLASS,
          SimulatorUse.RESTARTS,
          SimulatorUse.REPLICATIONS,
          SimulatorUse.ON_SEVERAL_THREADS);

  @TempDir Path scratch;

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void statistics(StatisticUse use) {
    check(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void output(OutputUse use) {
    check(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void events(EventUse use) {
    check(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void indirectUses(IndirectUse use) {
    check(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void hiddenStops(HiddenStop stop) {
    check(stop);
  }

  @Test
  void aClassIsInitializedByTheEventThatStockWouldUse() {
    Outcome run = Ssj.compare(Ssj.launch(scratch, ThreadBound.LazyClass.class));

    assertThat(run.stats().overlapped()).as("once it is initialized").isPositive();
  }

  @Test
  void aHandlerWithAThreadLocalRunsAlone() {
    Launch launch = Ssj.launch(scratch, ThreadBound.PerThreadScenario.class);

    Outcome run =
        launch.underAgent(Ssj.PARALLEL).assertSameResultsAs(launch.stock().assertSucceeded());

    assertThat(run.soleAgentLine()).contains("ThreadLocal", "runs alone");
  }

  @Test
  void aLogHasStocksLinesAndThreadName() {
    ClassPath classPath =
        Ssj.CLASS_PATH.plusLocationOf(Logger.class).plusLocationOf(SimpleLogger.class);
    Launch launch =
        new Launch(scratch, classPath, ThreadBound.Logs.class)
            .withJvmOption("-Dorg.slf4j.simpleLogger.logFile=model.log");

    assertThat(Ssj.compare(launch).stats().overlapped()).isPositive();
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void interleavings(Interleaving interleaving) {
    check(interleaving);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void simulators(SimulatorUse use) {
    check(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = "NOT_ITERABLE", mode = EnumSource.Mode.EXCLUDE)
  void everyIterableListRunsInParallel(ListChoice list) {
    assertThat(Ssj.compare(Ssj.launch(scratch, OnList.class, list)).stats().overlapped())
        .isPositive();
  }

  @Test
  void aListThatCannotBeIteratedRunsInOrder() {
    assertInOrder(Ssj.launch(scratch, OnList.class, ListChoice.NOT_ITERABLE), "iterator");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(classes = {InOrderSimulators.Tracing.class, InOrderSimulators.Looping.class})
  void aSimulatorThatTakesEventsItselfRunsInOrder(Class<?> simulator) {
    assertInOrder(Ssj.launch(scratch, simulator), simulator.getName());
  }

  @Test
  void aLoopThatIsNeverEnteredChangesNothing() {
    Outcome run = Ssj.compare(Ssj.launch(scratch, InOrderSimulators.Unused.class));

    assertThat(run.stats().overlapped()).isPositive();
  }

  private static void assertInOrder(Launch launch, String reason) {
    Outcome run =
        launch.underAgent(Ssj.PARALLEL).assertSameResultsAs(launch.stock().assertSucceeded());

    assertThat(run.soleAgentLine()).contains(reason, "in order");
    assertThat(run.stats().overlapped()).isZero();
  }

  private void check(Enum<?> use) {
    Stats stats = Ssj.compare(Ssj.launch(scratch, use.getDeclaringClass(), use)).stats();

    if (OVERLAPPING.contains(use)) {
      assertThat(stats.overlapped()).as("overlapped events").isPositive();
    }
  }
}
