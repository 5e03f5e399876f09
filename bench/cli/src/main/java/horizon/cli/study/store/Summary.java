package horizon.cli.study.store;

import horizon.cli.study.file.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** Each metric's mean at each point, with its 95% confidence interval by Student's t. */
final class Summary {
  static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private static final double QUANTILE = 0.975;

  /**
   * Of the values that are numbers.
   *
   * @param margin half the interval; NaN, like {@code deviation}, for fewer than two
   */
  record Estimate(int count, double mean, double deviation, double margin) {}

  private final List<Result> results;

  /** For each point, the index of its first result; then the number of results. */
  private final int[] firsts;

  private final Map<Integer, Double> quantiles = new HashMap<>();

  /** Takes the results in the order of their runs. */
  Summary(Study study, List<Result> results) {
    this.results = results;
    firsts = new int[study.points() + 1];
    for (Result result : results) {
      firsts[(result.run() - 1) / study.replications() + 1]++;
    }
    for (int point = 0; point < study.points(); point++) {
      firsts[point + 1] += firsts[point];
    }
  }

  List<Result> resultsAt(int point) {
    return results.subList(firsts[point], firsts[point + 1]);
  }

  Estimate of(int point, int metric) {
    double[] values =
        resultsAt(point).stream()
            .map(result -> result.values().get(metric))
            .filter(value -> NUMBER.matcher(value).matches())
            .mapToDouble(Double::parseDouble)
            .filter(Double::isFinite)
            .toArray();
    double mean = StatUtils.mean(values);
    if (values.length < 2) {
      return new Estimate(values.length, mean, Double.NaN, Double.NaN);
    }
    double deviation = Math.sqrt(StatUtils.variance(values, mean));
    double quantile =
        quantiles.computeIfAbsent(
            values.length, n -> new TDistribution(n - 1).inverseCumulativeProbability(QUANTILE));
    return new Estimate(
        values.length, mean, deviation, quantile * deviation / Math.sqrt(values.length));
  }
}
