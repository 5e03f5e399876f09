package horizon.prediction;

import static java.util.Objects.requireNonNull;

import horizon.wireless.network.Scenario;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Scores every contender on some networks, and adds the scores up. A run has three stretches: the
 * contenders learn from the first, fill their caches on the second, and are scored on the third.
 */
final class Experiment {
  /** The reference machine's, and the paper's. */
  static final List<Integer> THREADS = List.of(2, 12);

  static final List<Double> THRESHOLDS = List.of(0.0001, 0.001, 0.01, 0.1, 0.5, 0.9, 0.999);

  // In simulated seconds.
  private static final double TRAINING = 10_000;
  private static final double WARM_UP = 60;
  private static final double SCORED = 120;

  /** Training goes in pieces, which stay in the processor's cache as retiring events do. */
  private static final int PIECES = 5_000;

  private record Setting(Contender contender, int threads, double threshold) {}

  private final Map<Setting, Score> scores = new HashMap<>();
  private final Map<Contender, Score> coldScores = new EnumMap<>(Contender.class);
  private final Map<Contender, Long> learningNanos = new EnumMap<>(Contender.class);
  private long learned;

  /**
   * Runs the networks with the seeds from 1 on.
   *
   * @param scale the share of each stretch's usual length
   */
  Experiment(int networks, double scale) {
    for (int seed = 1; seed <= networks; seed++) {
      run(seed, scale);
    }
  }

  /** One for each threshold. */
  List<Score> scores(Contender contender, int threads) {
    return THRESHOLDS.stream()
        .map(threshold -> requireNonNull(scores.get(new Setting(contender, threads, threshold))))
        .toList();
  }

  /** The first pass over the second stretch: with two threads, at the lowest threshold. */
  Score coldScore(Contender contender) {
    return requireNonNull(coldScores.get(contender));
  }

  double nanosToLearnAnEvent(Contender contender) {
    return (double) learningNanos.getOrDefault(contender, 0L) / learned;
  }

  private void run(int seed, double scale) {
    double end = scale * (TRAINING + WARM_UP + SCORED);
    var run = new SequentialRun(Scenario.ofPaper(end, seed));
    Map<Contender, Predictor> predictors = train(run, scale * TRAINING);
    Map<Integer, List<Call>> warmUp = calls(run.runUntil(scale * (TRAINING + WARM_UP)));
    Map<Integer, List<Call>> scored = calls(run.runUntil(end));
    predictors.forEach(
        (contender, predictor) -> {
          var first = new Setting(contender, THREADS.get(0), THRESHOLDS.get(0));
          Score cold = requireNonNull(pass(contender, predictor, warmUp).get(first));
          coldScores.merge(contender, cold, Score::plus);
          pass(contender, predictor, scored)
              .forEach((setting, score) -> scores.merge(setting, score, Score::plus));
        });
  }

  private Map<Contender, Predictor> train(SequentialRun run, double seconds) {
    Map<Contender, Predictor> predictors = new EnumMap<>(Contender.class);
    for (Contender contender : Contender.values()) {
      predictors.put(contender, contender.create(run.kinds()));
    }
    for (int piece = 1; piece <= PIECES; piece++) {
      List<Event> events = run.runUntil(seconds * piece / PIECES);
      learned += events.size();
      predictors.forEach(
          (contender, predictor) -> {
            long began = CpuTime.nanos();
            events.forEach(predictor::learn);
            learningNanos.merge(contender, CpuTime.nanos() - began, Long::sum);
          });
    }
    return predictors;
  }

  private static Map<Integer, List<Call>> calls(List<Event> stretch) {
    Map<Integer, List<Call>> byThreads = new HashMap<>();
    THREADS.forEach(threads -> byThreads.put(threads, IdealScheduler.calls(stretch, threads)));
    return byThreads;
  }

  private static Map<Setting, Score> pass(
      Contender contender, Predictor predictor, Map<Integer, List<Call>> callsByThreads) {
    Map<Setting, Score> results = new HashMap<>();
    for (int threads : THREADS) {
      for (double threshold : THRESHOLDS) {
        results.put(
            new Setting(contender, threads, threshold),
            Score.of(predictor, threshold, requireNonNull(callsByThreads.get(threads))));
      }
    }
    return results;
  }
}
