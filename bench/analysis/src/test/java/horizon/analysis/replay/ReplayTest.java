package horizon.analysis.replay;

import static horizon.analysis.MadeUp.MILLI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horizon.analysis.MadeUp;
import horizon.analysis.survey.Survey;
import horizon.engine.trace.Site;
import horizon.engine.trace.TraceFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReplayTest {
  private static final Site COUNTER = MadeUp.site(TraceFormat.CONFLICT, "the field a.B.c", 7);
  private static final Site STREAM = MadeUp.site(TraceFormat.DRAW, "a java.util.Random", 8);
  private static final Site FILE = MadeUp.site(TraceFormat.ORDERED, "", 9);

  @TempDir Path folder;

  private static Graph graph(MadeUp trace, Mode mode) throws IOException {
    return new Graph(trace.survey().sample().get(0), mode, Reading.AS_TRACED);
  }

  private static Schedule replay(MadeUp trace, Mode mode, int threads) throws IOException {
    return Replay.explained(graph(trace, mode), threads, 1, 0);
  }

  private static void assertTakes(Schedule schedule, double millis) {
    assertThat(schedule.length() / MILLI).isCloseTo(millis, within(0.05));
  }

  private static Cause mainLoss(Schedule schedule) {
    return schedule.losses().entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  @ParameterizedTest
  @CsvSource({"0.9, 0, 1", "1.1, 0, 2", "1, 0, 2", "1, 2, 1"})
  void theBarrierAdmitsWhatStartsWithinADuration(double start, int flag, double millis)
      throws IOException {
    var trace = new MadeUp(folder, "barrier").type("First", TraceFormat.DECLARED | flag);
    trace.event("First", 1, 0, 1, MILLI).event("Second", 2, start, 1, MILLI);
    Schedule schedule = replay(trace, Mode.DECLARED, 2);
    assertTakes(schedule, millis);
    assertThat(schedule.losses().containsKey(new Cause(Cause.Kind.BARRIER, "First", null)))
        .isEqualTo(millis == 2);
  }

  @Test
  void laterEventsPassOneThatWaitsForItsUnit() throws IOException {
    var trace = new MadeUp(folder, "barrier");
    trace.event("A", 1, 0, 9, MILLI).event("A", 1, 1, 9, MILLI).event("A", 2, 2, 9, 2 * MILLI);
    assertTakes(replay(trace, Mode.DECLARED, 2), 2);
  }

  @Test
  void anUndeclaredEventRunsAloneUnlessItIsGuarded() throws IOException {
    for (Mode mode : List.of(Mode.DECLARED, Mode.OPTIMISTIC)) {
      var trace = new MadeUp(folder, "sequential").type("Reset", 0);
      trace.event("A", 1, 0, 9, MILLI).event("Reset", -1, 1, 0, MILLI).event("A", 2, 2, 9, MILLI);
      Schedule schedule = replay(trace, mode, 3);
      assertTakes(schedule, mode == Mode.DECLARED ? 3 : 1);
      assertThat(schedule.losses().containsKey(new Cause(Cause.Kind.ALONE, "Reset", null)))
          .isEqualTo(mode == Mode.DECLARED);
    }
  }

  @Test
  void retiringBoundsCheapEventsHoweverManyThreadsThereAre() throws IOException {
    var trace = new MadeUp(folder, "barrier");
    for (int event = 0; event < 5000; event++) {
      trace.event("A", event, 0, 1, 4000);
    }
    Schedule schedule = Replay.explained(graph(trace, Mode.DECLARED), 64, 1, 1000);
    assertTakes(schedule, 5);
    assertThat(mainLoss(schedule)).isEqualTo(Cause.ENGINE);
  }

  /** Each event depends on the one before, at that share of its time. */
  @ParameterizedTest
  @CsvSource({
    "counter, 0, 100",
    "counter, 0.99, 25",
    "file, 0, 100",
    "file, 0.99, 25",
    "draw, 0, 25"
  })
  void whatIsSharedCostsAsMuchAsFollowsItsUse(String what, double share, double millis)
      throws IOException {
    var trace = new MadeUp(folder, "optimistic");
    for (int event = 0; event < 100; event++) {
      trace.event("A", -1, event, 0, MILLI);
      if (what.equals("file")) {
        trace.needsTurn(FILE, share);
      } else {
        trace.dependsOn(1, what.equals("draw") ? STREAM : COUNTER, share);
      }
    }
    Schedule schedule = replay(trace, Mode.OPTIMISTIC, 4);
    assertThat(schedule.length() / MILLI).isCloseTo(millis, within(2.0));
    assertThat(share > 0 || what.equals("draw") || mainLoss(schedule).site() != null).isTrue();
  }

  @Test
  void anEventThatRanBeforeItsSourceWasScheduledRunsAgain() throws IOException {
    var trace = new MadeUp(folder, "optimistic");
    trace.event("A", -1, 0, 0, MILLI).event("A", -1, 1, 0, MILLI).childOf(0);
    trace.event("A", -1, 2, 0, MILLI).dependsOn(1, COUNTER, 0);
    Schedule schedule = replay(trace, Mode.OPTIMISTIC, 2);
    assertTakes(schedule, 3);
    assertThat(mainLoss(schedule).site().line()).isEqualTo(7);
  }

  @ParameterizedTest
  @EnumSource
  void anyTraceGivesAScheduleThatKeepsTheRules(Mode mode) throws IOException {
    int overlapped = 0;
    for (int seed = 0; seed < 25; seed++) {
      Graph graph = graph(random(new SplittableRandom(seed)), mode);
      for (int threads : new int[] {1, 2, 3, 16}) {
        Schedule schedule = Replay.explained(graph, threads, 1, seed % 2 * 700);
        assertThat(schedule.length()).isGreaterThanOrEqualTo(graph.handlerNanos() / threads - 1);
        overlapped += schedule.length() < graph.handlerNanos() ? 1 : 0;
        assertKeepsTheRules(graph, schedule);
      }
    }
    assertThat(overlapped).isGreaterThan(25);
  }

  private MadeUp random(SplittableRandom random) throws IOException {
    var trace = new MadeUp(folder, "optimistic").type("Process", TraceFormat.UNGUARDABLE);
    double start = 0;
    for (int event = 0; event < 150; event++) {
      start += random.nextInt(2);
      String type = random.nextInt(40) == 0 ? "Process" : "A";
      trace.event(type, random.nextInt(12), start, random.nextInt(5), random.nextInt(100_000));
      trace.childOf(event - 1 - random.nextInt(20));
      for (int left = random.nextInt(3); left > 0; left--) {
        Site site = random.nextBoolean() ? COUNTER : STREAM;
        trace.dependsOn(1 + random.nextInt(15), site, random.nextDouble());
      }
      if (random.nextInt(8) == 0) {
        trace.needsTurn(FILE, random.nextDouble());
      }
      if (random.nextInt(15) == 0) {
        trace.details().hold = start + random.nextInt(6);
      }
    }
    return trace;
  }

  private static void assertKeepsTheRules(Graph graph, Schedule schedule) {
    List<Graph.Node> nodes = graph.nodes();
    for (int later = 0; later < nodes.size(); later++) {
      Graph.Node node = nodes.get(later);
      for (int earlier = 0; earlier < later; earlier++) {
        Graph.Node other = nodes.get(earlier);
        boolean isConservative = graph.mode() != Mode.OPTIMISTIC;
        boolean mustFollow =
            node.parent() == earlier
                || node.isAlone()
                || other.isAlone()
                || (isConservative && other.completion() < node.event().start())
                || (isConservative && node.units().equals(other.units()));
        if (mustFollow && schedule.begin(later) < schedule.end(earlier)) {
          throw new AssertionError("event " + later + " overlaps event " + earlier);
        }
      }
      for (Graph.Gate gate : node.gates()) {
        int source = gate.source() == Graph.TURN ? later - 1 : gate.source();
        if (source >= 0 && !gate.isDraw()) {
          assertThat(schedule.end(later)).isGreaterThanOrEqualTo(schedule.end(source));
        }
      }
    }
  }

  @Test
  void calibrationFindsTheOverheadsThatARunHad() throws IOException {
    var inOrder = new MadeUp(folder, "sequential");
    var parallel = new MadeUp(folder, "barrier");
    for (int event = 0; event < 40_000; event++) {
      inOrder.event("A", event % 100, Math.floorDiv(event, 100), 0.5, 20_000);
      // Handlers take a quarter longer, the engine 2 µs, and the first events 50 ms more in all.
      long perEvent = (25_000 + 2_000) / 2 + (event < 5_000 ? 10_000L : 0);
      parallel
          .event("A", event % 100, Math.floorDiv(event, 100), 0.5, 25_000)
          .endingAfter(perEvent);
    }
    Survey baseline = inOrder.survey();
    Survey sample = parallel.survey();
    Overheads found =
        Calibration.of(
            baseline, sample, new Forecast(baseline, sample, Mode.DECLARED, Reading.AS_TRACED));
    assertThat(found.slowdown()).isCloseTo(1.25, within(0.01));
    assertThat(found.perEventNanos()).isCloseTo(2_000, within(400.0));
    assertThat(found.warmUpNanos() / MILLI).isCloseTo(50, within(3.0));
  }
}
