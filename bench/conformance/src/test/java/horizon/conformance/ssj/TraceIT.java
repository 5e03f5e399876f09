package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.analysis.trace.TracedEvent;
import horizon.conformance.guard.TraceChecks;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.model.Traced;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code trace} option on declared events, and on runs that end badly. */
class TraceIT {
  @TempDir Path scratch;
  private Path trace;

  @BeforeEach
  void nameTrace() {
    trace = scratch.resolve("my run.trace");
  }

  private Outcome traced(String ending, String options) {
    Launch launch = Ssj.launch(scratch, Traced.class, ending).briefly();
    return launch.underAgent(options + ",trace=" + trace).assertSameResultsAs(launch.stock());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sync=sequential", Ssj.PARALLEL})
  void itHasUnitsCompletionsAndParents(String options) throws IOException {
    traced("quietly", options).assertSucceeded();
    List<TracedEvent> events = TraceChecks.read(trace, false);
    assertThat(events).hasSize(2 * Traced.LAST_EVENT);
    for (int i = 0; i < events.size(); i++) {
      TracedEvent event = events.get(i);
      assertThat(event.type().name()).isEqualTo(Traced.TYPE);
      assertThat(event.type().isDeclared()).isTrue();
      assertThat(event.units()).containsExactly(i % 2);
      assertThat(event.start()).isEqualTo(10.0 * i);
      assertThat(event.completion()).isEqualTo(event.start() + (i % 2 == 0 ? 0 : 5));
      assertThat(event.parent()).isEqualTo(i < 2 ? 0 : events.get(i - 2).id());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sync=sequential", Ssj.PARALLEL})
  void itEndsWithTheEventThatThrows(String options) throws IOException {
    assertThat(traced("throw", options).err()).contains("IllegalStateException");
    assertThat(TraceChecks.read(trace, false)).hasSize(Traced.LAST_EVENT);
  }

  @Test
  void itHasTheEventsBeforeOneThatExits() throws IOException {
    assertThat(traced("exit", "sync=auto").exitCode()).isEqualTo(3);
    assertThat(TraceChecks.read(trace, false)).hasSize(Traced.LAST_EVENT - 1);
  }

  @Test
  void aCrashLosesOnlyTheLatestEvents() throws IOException {
    Ssj.launch(scratch, Traced.class, "halt").briefly().underAgent("trace=" + trace);
    assertThat(TraceChecks.read(trace, true).size()).isGreaterThan(Traced.LAST_EVENT / 2);
  }

  @Test
  void itReplacesNoFileOfAnotherKind() throws IOException {
    Files.writeString(trace, "results");
    Outcome run = Ssj.launch(scratch, Traced.class, "quietly").underAgent("trace=" + trace);
    assertThat(run.soleAgentLine()).contains("my run.trace", "overwrite");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(trace).hasContent("results");
  }
}
