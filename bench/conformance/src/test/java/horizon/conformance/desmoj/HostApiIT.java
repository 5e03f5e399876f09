package horizon.conformance.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.desmoj.model.Callback;
import horizon.conformance.desmoj.model.ExperimentUse;
import horizon.conformance.desmoj.model.Failure;
import horizon.conformance.desmoj.model.FreeUse;
import horizon.conformance.desmoj.model.Handovers;
import horizon.conformance.desmoj.model.InOrderRun;
import horizon.conformance.desmoj.model.Meeting;
import horizon.conformance.desmoj.model.NoteSwitch;
import horizon.conformance.desmoj.model.OrderedUse;
import horizon.conformance.desmoj.model.ProcessUse;
import horizon.conformance.desmoj.model.Scenario;
import horizon.conformance.desmoj.model.WideChange;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All of DESMO-J's API gives stock's output, report, trace, debug and error files. */
class HostApiIT {
  private static final Map<Class<?>, Playthrough> PLAYED = new HashMap<>();

  @TempDir static Path scratch;

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void eventsOverlap(Meeting meeting) {
    played(Meeting.class).assertIdentical(meeting);
  }

  @Test
  void aTraceTellsNowFromATimeThatEqualsIt() {
    assertThat(played(Meeting.class).stockOutput(Meeting.TIE_WITHOUT_DURATIONS))
        .contains("of itself now", "of itself at 1.0");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void commonCallsDoNotWait(FreeUse use) {
    played(FreeUse.class).assertIdentical(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void otherCallsGiveStocksAnswers(OrderedUse use) {
    played(OrderedUse.class).assertIdentical(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void callbacks(Callback callback) {
    played(Callback.class).assertIdenticalAtAnySpeed(callback);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void switchingNotes(NoteSwitch noteSwitch) {
    played(NoteSwitch.class).assertIdenticalAtAnySpeed(noteSwitch);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void experiments(ExperimentUse use) {
    played(ExperimentUse.class).assertIdentical(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void processes(ProcessUse use) {
    played(ProcessUse.class).assertIdentical(use);
  }

  @Test
  void aProcessRunsAloneAfterParallelEvents() {
    Launch launch = new Launch(scratch, Desmoj.CLASS_PATH, Handovers.class);
    Outcome stock = launch.stock().assertSucceeded();

    // With more threads than cores the agent parks soonest.
    int threads = Runtime.getRuntime().availableProcessors() + 1;
    launch.underAgent("sync=barrier,threads=" + threads).assertIdenticalTo(stock);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void aHandlerThatChangesTheExperimentRunsAlone(WideChange change) {
    assertThat(played(WideChange.class).agentLinesBesideStockResults(change))
        .filteredOn(line -> !line.endsWith("in order."))
        .singleElement()
        .asString()
        .contains(WideChange.class.getName(), "runs alone");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "STOP_CONDITION, stop condition",
    "CLOCK_OBSERVERS, clock",
    "REAL_TIME, real",
    "DELAY, delay",
    "OWN_LIST, OwnList",
    "OWN_SCHEDULER, Watched"
  })
  void aRunThatStaysInOrderSaysWhy(InOrderRun run, String reason) {
    Playthrough played = played(InOrderRun.class);

    assertThat(played.agentLinesBesideStockResults(run))
        .singleElement()
        .asString()
        .contains(reason)
        .endsWith(", so events run in order.");
    assertThat(played.run().stats().overlapped()).isZero();
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void anExceptionEndsTheRunWithStocksStackTrace(Failure failure) {
    Playthrough played = played(Failure.class);

    assertThat(played.stockOutput(failure)).contains("\tat " + Failure.class.getName() + ".fail");
    // Whether later events ran ahead, which is worth a line, depends on the timing.
    assertThat(played.agentLinesBesideStockResults(failure))
        .allMatch(line -> line.contains("later event"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      classes = {
        Meeting.class,
        FreeUse.class,
        OrderedUse.class,
        ExperimentUse.class,
        ProcessUse.class,
        WideChange.class,
        Failure.class
      })
  void theJvmEndsAsUnderStockAndCountsItsOverlap(Class<? extends Scenario> scenarios) {
    played(scenarios).assertSameEnd();
    assertThat(played(scenarios).run().stats().overlapped()).isPositive();
  }

  @Test
  void clockObserversWriteStocksFiles() {
    assertThat(played(InOrderRun.class).stock().files()).containsKey("steps.txt");
    played(InOrderRun.class).assertSameEnd();
  }

  private static Playthrough played(Class<? extends Scenario> scenarios) {
    return PLAYED.computeIfAbsent(scenarios, unused -> Playthrough.of(scenarios, scratch));
  }
}
