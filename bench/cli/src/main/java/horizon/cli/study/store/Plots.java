package horizon.cli.study.store;

import horizon.analysis.Format;
import horizon.analysis.html.Chart;
import horizon.analysis.html.Html;
import horizon.cli.study.file.Study;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The page of plots: each metric against each parameter, with a line for each of the others'
 * values.
 */
final class Plots {
  private static final int MOST_LINES = 8;
  private static final int MOST_POSITIONS = 100;
  private static final int MOST_CHARTS = 40;
  private static final int MOST_FAILURES = 50;
  private static final int LONGEST_LABEL = 14;

  private final Study study;
  private final Summary summary;

  private Plots(Study study, Summary summary) {
    this.study = study;
    this.summary = summary;
  }

  static String page(String title, Study study, Summary summary, List<Result> results) {
    var plots = new Plots(study, summary);
    List<Html> charts = new ArrayList<>();
    List<Integer> varied =
        IntStream.range(0, study.parameters().size())
            .filter(index -> study.parameters().get(index).values().size() > 1)
            .boxed()
            .toList();
    for (int metric = 0; metric < study.metrics().size(); metric++) {
      for (int axis : varied.isEmpty() ? List.of(-1) : varied) {
        if (charts.size() < MOST_CHARTS) {
          charts.add(plots.chart(metric, axis, varied));
        }
      }
    }
    List<Result> failed = results.stream().filter(result -> !result.isOk()).toList();
    List<List<String>> rows =
        failed.stream()
            .limit(MOST_FAILURES)
            .map(result -> List.of("" + result.run(), Format.name(result.problem())))
            .toList();
    return Html.page(
        "horizon study",
        title,
        Html.of("h1", title),
        Html.of(
            "p",
            "%s of %s runs have ended, and %s failed. Points are means, with 95%% confidence intervals."
                .formatted(
                    Format.count(results.size()),
                    Format.count(study.runs()),
                    Format.count(failed.size()))),
        Html.of("div", charts).with("class", "pair"),
        rows.isEmpty()
            ? List.of()
            : List.of(Html.of("h2", "Failed runs"), Html.table(List.of("Run", "Problem"), rows)));
  }

  /** A negative axis stands for a study with one point. */
  private Html chart(int metric, int axis, List<Integer> varied) {
    String name = Format.name(study.metrics().get(metric).name());
    List<String> values = axis < 0 ? List.of("all") : study.parameters().get(axis).values();
    int stride =
        study.parameters().stream()
            .skip(axis + 1L)
            .mapToInt(parameter -> parameter.values().size())
            .reduce(1, Math::multiplyExact);
    int lines = study.points() / values.size();
    int positions = Math.min(values.size(), MOST_POSITIONS);
    List<Chart.Series> series = new ArrayList<>();
    for (int line = 0; line < Math.min(lines, MOST_LINES); line++) {
      int first = line / stride * stride * values.size() + line % stride;
      List<Summary.Estimate> estimates =
          IntStream.range(0, positions)
              .mapToObj(at -> summary.of(first + at * stride, metric))
              .toList();
      List<String> others = new ArrayList<>();
      for (int other : varied) {
        if (other != axis) {
          others.add(study.parameters().get(other).name() + " " + study.valuesAt(first).get(other));
        }
      }
      series.add(
          new Chart.Series(
              others.isEmpty() ? name : Format.name(String.join(", ", others)),
              estimates.stream().map(Summary.Estimate::mean).toList(),
              estimates.stream().map(Summary.Estimate::margin).toList()));
    }
    String parameter = axis < 0 ? "replications" : study.parameters().get(axis).name();
    List<String> labels = values.stream().limit(positions).map(Plots::label).toList();
    boolean isCut = lines > MOST_LINES || positions < values.size();
    return Html.of(
        "section",
        Html.of("h2", axis < 0 ? name : name + " by " + parameter),
        new Chart(parameter, labels, series, Plots::number).zoomed().lines(),
        isCut ? Html.of("p", "These are the first points; summary.csv has all.") : "");
  }

  private static String label(String value) {
    return Format.name(
        value.length() > LONGEST_LABEL ? value.substring(0, LONGEST_LABEL) + "…" : value);
  }

  private static String number(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 6 ? rounded.toString() : rounded.toPlainString();
  }
}
