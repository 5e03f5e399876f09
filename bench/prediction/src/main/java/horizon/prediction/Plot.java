package horizon.prediction;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An SVG picture of some contenders' rates and costs over the thresholds, in three panels. */
final class Plot {
  private static final int PANEL = 330;
  private static final int LEFT = 58;
  private static final int WIDTH = 252;
  private static final int TOP = 56;
  private static final int HEIGHT = 200;
  private static final int LEGEND = TOP + HEIGHT + 62;
  private static final int LEGEND_COLUMN = 190;

  /** Okabe and Ito's, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  /** The ticks are evenly spaced on the scale, and values beyond them are drawn at the edge. */
  private record Panel(
      String title, ToDoubleFunction<Score> value, boolean logarithmic, List<Double> ticks) {
    double height(Score score) {
      double low = ticks.get(0);
      double high = ticks.get(ticks.size() - 1);
      double shown = Math.max(low, Math.min(high, value.applyAsDouble(score)));
      return logarithmic
          ? Math.log(shown / low) / Math.log(high / low)
          : (shown - low) / (high - low);
    }

    /** Zero has no logarithm, so the lowest tick takes all that is below it. */
    String label(int tick) {
      return (logarithmic && tick == 0 ? "≤" : "") + Numbers.rounded(ticks.get(tick), 3);
    }
  }

  private static final List<Panel> PANELS =
      List.of(
          new Panel(
              "Positive rate, %",
              score -> 100 * score.positiveRate(),
              false,
              List.of(0.0, 20.0, 40.0, 60.0, 80.0, 100.0)),
          new Panel(
              "False-positive rate, %",
              score -> 100 * score.falsePositiveRate(),
              true,
              List.of(0.001, 0.01, 0.1, 1.0, 10.0, 100.0)),
          new Panel(
              "Time per decision, µs",
              Score::microsPerDecision,
              true,
              List.of(0.01, 0.1, 1.0, 10.0, 100.0)));

  private final StringBuilder svg = new StringBuilder();

  private Plot() {}

  /** Draws at most six contenders. */
  static String draw(Experiment experiment, int threads, List<Contender> contenders) {
    var plot = new Plot();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'"
            + " font-size='11'>",
        PANELS.size() * PANEL, LEGEND + 34);
    plot.add("<rect width='100%%' height='100%%' fill='white'/>");
    plot.text(LEFT, 20, "start", "The routing model with " + threads + " threads");
    for (int panel = 0; panel < PANELS.size(); panel++) {
      plot.axes(PANELS.get(panel), LEFT + panel * PANEL);
    }
    for (int index = 0; index < contenders.size(); index++) {
      Contender contender = contenders.get(index);
      List<Score> scores = experiment.scores(contender, threads);
      for (int panel = 0; panel < PANELS.size(); panel++) {
        plot.curve(PANELS.get(panel), LEFT + panel * PANEL, scores, COLOURS.get(index));
      }
      int x = LEFT + index % 3 * LEGEND_COLUMN;
      int y = LEGEND + index / 3 * 18;
      plot.add(
          "<rect x='%d' y='%d' width='20' height='4' fill='%s'/>", x, y - 6, COLOURS.get(index));
      plot.text(x + 26, y, "start", contender.title);
    }
    plot.add("</svg>");
    return plot.svg.toString();
  }

  private void axes(Panel panel, int left) {
    text(left, TOP - 12, "start", panel.title);
    for (int tick = 0; tick < panel.ticks.size(); tick++) {
      int y = ordinate(tick / (panel.ticks.size() - 1.0));
      add("<path d='M%d %dh%d' stroke='#ddd'/>", left, y, WIDTH);
      text(left - 6, y + 4, "end", panel.label(tick));
    }
    for (int index = 0; index < Experiment.THRESHOLDS.size(); index++) {
      String label = Numbers.rounded(100 * Experiment.THRESHOLDS.get(index), 3);
      text(abscissa(left, index), TOP + HEIGHT + 18, "middle", label);
    }
    text(left + WIDTH / 2, TOP + HEIGHT + 36, "middle", "Threshold, %");
  }

  private void curve(Panel panel, int left, List<Score> scores, String colour) {
    String points =
        IntStream.range(0, scores.size())
            .mapToObj(i -> abscissa(left, i) + "," + ordinate(panel.height(scores.get(i))))
            .collect(joining(" "));
    add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", points, colour);
  }

  private static int abscissa(int left, int threshold) {
    return left + WIDTH * threshold / (Experiment.THRESHOLDS.size() - 1);
  }

  private static int ordinate(double height) {
    return TOP + (int) Math.round(HEIGHT * (1 - height));
  }

  private void text(int x, int y, String anchor, String words) {
    add("<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, words);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a dependency of its own.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
