package horizon.analysis;

import static horizon.analysis.MadeUp.MILLI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horizon.analysis.advice.Finding;
import horizon.analysis.advice.Suggestions.Suggestion;
import horizon.analysis.replay.Mode;
import horizon.analysis.report.Verdict;
import horizon.engine.trace.Site;
import horizon.engine.trace.TraceFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
  @TempDir Path folder;

  private Analysis ofIndependent(int units, int events, long nanos, Mode mode) throws IOException {
    var trace = new MadeUp(folder, "sequential");
    for (int event = 0; event < events; event++) {
      trace
          .event("A", event % units, Math.floorDiv(event, units), 0.5, nanos)
          .childOf(event - units);
    }
    return Analysis.of(trace.subject(mode), 2, 0);
  }

  @Test
  void costlyEventsGainUntilEachUnitHasAThread() throws IOException {
    Analysis analysis = ofIndependent(8, 4000, 100 * MILLI, Mode.DECLARED);
    assertThat(analysis.speedUps()).containsOnlyKeys(1, 2, 4, 8, 16, 32, 64);
    analysis
        .speedUps()
        .forEach(
            (threads, speedUp) ->
                assertThat(speedUp.ofProcess() / Math.min(threads, 8)).isBetween(0.95, 1.0));
    assertThat(new Verdict(analysis).headline()).startsWith("threads will help").endsWith("on 8");
  }

  @Test
  void aChainGainsNothingFromTheHostsTimeBetweenItsEvents() throws IOException {
    var trace = new MadeUp(folder, "sequential");
    for (int event = 0; event < 2000; event++) {
      trace.event("A", 0, event, 0.5, 20_000).childOf(event - 1).thenPause(30_000);
    }
    Analysis analysis = Analysis.of(trace.subject(Mode.OPTIMISTIC), 2, 0);
    assertThat(analysis.speedUps().values()).allMatch(speedUp -> speedUp.ofLongRun() < 1.02);
    assertThat(
            analysis.findings().stream()
                .mapToDouble(Finding::share)
                .filter(share -> share > 0)
                .sum())
        .isLessThan(1.001);
  }

  @ParameterizedTest
  @CsvSource({
    "100, 50000, 200, DECLARED, threads pay from",
    "100, 50000, 4000, OPTIMISTIC, threads pay from",
    "100, 200, 1000000, OPTIMISTIC, first measures them",
    "1, 2000, 10000000, DECLARED, holds the barrier",
    "1, 2000, 10000000, OPTIMISTIC, Too few events"
  })
  void itSaysWhyThreadsWillNotHelp(int units, int events, long nanos, Mode mode, String reason)
      throws IOException {
    Analysis analysis = ofIndependent(units, events, nanos, mode);
    assertThat(new Verdict(analysis).text()).contains("threads will not help", reason);
    assertThat(analysis.speedUps().get(64).ofProcess()).isCloseTo(1, within(0.02));
  }

  /**
   * Events of the model's 20 nodes, which each have a field {@code node} among other candidates.
   */
  private MadeUp legacy(double delay, boolean shares) throws IOException {
    Site own = MadeUp.site(TraceFormat.CONFLICT, "the field com.acme.Node.state", 10);
    Site shared = MadeUp.site(TraceFormat.CONFLICT, "the field com.acme.Model.last", 12);
    var trace = new MadeUp(folder, "optimistic");
    trace.type("com.acme.Step", 0, "this", "model", "cell", "node", "kind");
    double[] times = new SplittableRandom(1).doubles(20, 0, delay).sorted().toArray();
    for (int event = 0; event < 4000; event++) {
      int node = event % times.length;
      trace.event("com.acme.Step", -1, times[node], 0, 10 * MILLI).childOf(event - times.length);
      trace.candidates(1000 + event, 100, 200 + node / 5, 300 + node, event % 2);
      trace.dependsOn(times.length, own, 0);
      if (shares) {
        trace.dependsOn(1, shared, 0.1);
      }
      times[node] += delay;
    }
    return trace;
  }

  @Test
  void aSharedFieldIsNamedWithItsLineAndTheUnitsOwnIsNot() throws IOException {
    Analysis analysis = Analysis.of(legacy(1, true).subject(Mode.OPTIMISTIC), 4, 0);
    Finding first = analysis.findings().get(0);
    assertThat(first.what()).contains("com.acme.Model.last");
    assertThat(first.places()).containsExactly("com.acme.Node.run(Node.java:12)");
    assertThat(first.share()).isGreaterThan(0.6);
    assertThat(analysis.findings()).noneMatch(finding -> finding.what().contains("Node.state"));
    assertThat(analysis.speedUps().get(4).ofProcess()).isLessThan(1.15);
    assertThat(analysis.portedSpeedUps().get(4).ofProcess()).isGreaterThan(3.5);
  }

  @ParameterizedTest
  @CsvSource({"0.00022, 0.00022", "0.1, 0.1", "0.29999999999999, 0.299999", "1500, 1500"})
  void theSuggestionIsTheDelayThatRoundingHasBlurred(double delay, String duration)
      throws IOException {
    Suggestion suggestion =
        Analysis.of(legacy(delay, false).subject(Mode.OPTIMISTIC), 2, 0)
            .suggestions()
            .of("com.acme.Step");
    assertThat(suggestion.duration().toPlainString()).isEqualTo(duration);
    assertThat(suggestion.seen().type().candidates().get(suggestion.unitIndex())).isEqualTo("node");
  }

  @Test
  void aRandomDelayACancelAndAStopAllLimitTheSuggestion() throws IOException {
    var random = new SplittableRandom(1);
    var trace = new MadeUp(folder, "barrier");
    double time = 0;
    for (int event = 0; event < 3000; event++) {
      trace.event("Random", 1, time, 0, 1).childOf(event - 1);
      time += random.nextDouble();
    }
    trace.event("Cancels", 1, 5000, 0, 1).details().hold = 5002;
    trace.event("Stops", 1, 5010, 0, 1).childOf(3000).details().hold = Double.NEGATIVE_INFINITY;
    trace.event("Last", 1, 5020, 0, 1).childOf(3001);
    var suggestions = Analysis.of(trace.subject(Mode.DECLARED), 2, 0).suggestions();
    assertThat(suggestions.of("Random").duration()).isZero();
    assertThat(suggestions.of("Cancels").duration()).isEqualByComparingTo("2");
    assertThat(suggestions.of("Stops").obstacle()).contains("stops");
  }
}
