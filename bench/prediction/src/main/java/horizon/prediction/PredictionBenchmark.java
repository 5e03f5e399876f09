package horizon.prediction;

import static horizon.prediction.Contender.ARRIVAL;
import static horizon.prediction.Contender.GLOBAL_10;
import static horizon.prediction.Contender.GLOBAL_3;
import static horizon.prediction.Contender.GLOBAL_50;
import static horizon.prediction.Contender.LOCAL_10;
import static horizon.prediction.Contender.LOCAL_3;
import static horizon.prediction.Contender.LOCAL_50;
import static horizon.prediction.Contender.RECORDED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code horizon figures prediction} runs. */
public final class PredictionBenchmark {
  private PredictionBenchmark() {}

  /**
   * Takes the number of networks, the share of their usual length, a file for the table, whose
   * cells are separated by tabs, and a folder for the plots.
   */
  public static void main(String[] arguments) throws IOException {
    var experiment =
        new Experiment(Integer.parseInt(arguments[0]), Double.parseDouble(arguments[1]));
    Files.write(
        Path.of(arguments[2]),
        table(experiment).stream().map(row -> String.join("\t", row)).toList());
    Path plots = Files.createDirectories(Path.of(arguments[3]));
    for (int threads : Experiment.THREADS) {
      Files.writeString(
          plots.resolve("heuristics-" + threads + "-threads.svg"),
          Plot.draw(experiment, threads, List.of(ARRIVAL, GLOBAL_10, LOCAL_10, RECORDED)));
    }
    Files.writeString(
        plots.resolve("heuristics-buckets.svg"),
        Plot.draw(
            experiment,
            Experiment.THREADS.get(0),
            List.of(GLOBAL_3, GLOBAL_10, GLOBAL_50, LOCAL_3, LOCAL_10, LOCAL_50)));
  }

  private static List<List<String>> table(Experiment experiment) {
    List<String> headings = new ArrayList<>(List.of("Threads", "Safe", "Predictor"));
    Experiment.THRESHOLDS.forEach(threshold -> headings.add(Numbers.percent(threshold, 3)));
    headings.addAll(List.of("Decision", "Cold", "Learning"));
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (int threads : Experiment.THREADS) {
      for (Contender contender : Contender.values()) {
        rows.add(row(experiment, contender, threads));
      }
    }
    return rows;
  }

  private static List<String> row(Experiment experiment, Contender contender, int threads) {
    List<Score> scores = experiment.scores(contender, threads);
    List<String> row = new ArrayList<>();
    row.add(String.valueOf(threads));
    row.add(Numbers.percent(scores.get(0).safeRate(), 2) + " of " + scores.get(0).requests());
    row.add(contender.title);
    for (Score score : scores) {
      row.add(
          Numbers.percent(score.positiveRate(), 2)
              + " at "
              + Numbers.percent(score.falsePositiveRate(), 2));
    }
    double slowest = scores.stream().mapToDouble(Score::microsPerDecision).max().orElseThrow();
    row.add(Numbers.rounded(slowest, 2) + " µs");
    row.add(Numbers.rounded(experiment.coldScore(contender).microsPerDecision(), 2) + " µs");
    row.add(Numbers.rounded(experiment.nanosToLearnAnEvent(contender), 2) + " ns");
    return row;
  }
}
