package horizon.cli.figures;

import static java.util.Objects.requireNonNull;

import horizon.analysis.Analysis;
import horizon.analysis.Subject;
import horizon.analysis.replay.Prediction.SpeedUp;
import horizon.cli.analyze.NoEventsException;
import horizon.cli.analyze.TracedRuns;
import horizon.cli.launch.Workload;
import horizon.cli.scratch.ViewPlanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The predictions of {@code horizon analyze}, against the speed-ups that are then measured. */
final class AnalysisSection implements Section {
  private static final int THREADS = 2;
  private static final int PAPERS_THREADS = 12;

  private record Round(
      double measured, SpeedUp predicted, SpeedUp fromTrace, SpeedUp onPapersThreads) {}

  @Override
  public String name() {
    return "analysis";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "Each round analyses the workload, then times stock and `auto` with two threads.",
            "Workload",
            "Measured",
            "Predicted",
            "Error",
            "Predicted from the trace in order alone",
            "Predicted for 12 threads",
            "The same for a long run");
    for (Variant stock :
        List.of(
            bench.stock(Workload.LTE, bench.seconds(6)),
            bench.stock(Workload.MESH, bench.seconds(800)),
            bench.stock(Workload.QUEUEING, "ttl=" + bench.scaled(23)),
            bench.stock(Workload.INDEPENDENT, bench.events(60_000)),
            bench.stock(Workload.INDEPENDENT, "cost=10us", bench.events(600_000)),
            bench.stock(Workload.PHOLD, bench.events(60_000)),
            bench.stock(Workload.PHOLD, "link=10us", bench.events(60_000)),
            bench.stock(Workload.LEGACY, bench.events(100_000)))) {
      List<Round> rounds = new ArrayList<>();
      for (int round = 0; round < bench.repeat(); round++) {
        rounds.add(round(new Bench(bench.installation(), 1, bench.scale()), stock));
      }
      Series measured = seriesOf(rounds, Round::measured);
      Series predicted = seriesOf(rounds, round -> round.predicted().ofProcess());
      table.add(
          "`" + stock.model() + "`",
          measured.format(2, "x"),
          predicted.format(2, "x"),
          Series.number(100 * (predicted.median() / measured.median() - 1), 0) + "%",
          median(rounds, round -> round.fromTrace().ofProcess()),
          median(rounds, round -> round.onPapersThreads().ofProcess()),
          median(rounds, round -> round.onPapersThreads().ofLongRun()));
    }
    return table;
  }

  private static Round round(Bench once, Variant stock) throws IOException, InterruptedException {
    Variant auto = stock.withAgentOptions("threads=" + THREADS);
    Subject subject;
    try {
      subject =
          new TracedRuns(once.installation(), auto.program(), requireNonNull(auto.options()))
              .run(
                  stock.model(),
                  new ViewPlanner(Path.of("").toRealPath(), ViewPlanner.Limit.DEFAULT),
                  TracedRuns.USUAL_SAMPLE_SECONDS);
    } catch (NoEventsException e) {
      throw new WrongResultException(stock.model() + ": " + e.getMessage());
    }
    Analysis analysis = Analysis.of(subject, PAPERS_THREADS, 0);
    Analysis fromTrace = Analysis.of(subject.withoutProbe(), THREADS, 0);
    return new Round(
        once.measure(List.of(stock, auto)).speedUp(auto, stock),
        requireNonNull(analysis.speedUps().get(THREADS)),
        requireNonNull(fromTrace.speedUps().get(THREADS)),
        requireNonNull(analysis.speedUps().get(PAPERS_THREADS)));
  }

  private static Series seriesOf(List<Round> rounds, Function<Round, Double> value) {
    return new Series(rounds.stream().map(value).toList());
  }

  private static String median(List<Round> rounds, Function<Round, Double> value) {
    return Series.number(seriesOf(rounds, value).median(), 2) + "x";
  }
}
