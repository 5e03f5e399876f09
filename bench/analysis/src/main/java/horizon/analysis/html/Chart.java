package horizon.analysis.html;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;

/** Bars or lines over named positions, as SVG. */
public final class Chart {
  private static final double WIDTH = 560;
  private static final double HEIGHT = 270;
  private static final double LEFT = 56;
  private static final double TOP = 10;
  private static final double BOTTOM = HEIGHT - 42;
  private static final int MOST_LABELS = 11;
  private static final int COLOURS = 8;

  /**
   * One value for each position; NaN where there is none.
   *
   * @param margins half of each value's interval; empty if the values have none
   */
  public record Series(String name, List<Double> values, List<Double> margins) {
    public Series(String name, List<Double> values) {
      this(name, values, List.of());
    }

    double marginAt(int position) {
      return margins.isEmpty() || Double.isNaN(margins.get(position)) ? 0 : margins.get(position);
    }
  }

  private final List<String> positions;
  private final List<Series> series;
  private final DoubleFunction<String> format;
  private final String axis;
  private final double step;
  private final double low;
  private final double high;

  public Chart(
      String axis, List<String> positions, List<Series> series, DoubleFunction<String> format) {
    this(axis, positions, series, format, true);
  }

  /** The same with a vertical axis that need not reach zero. */
  public Chart zoomed() {
    return new Chart(axis, positions, series, format, false);
  }

  private Chart(
      String axis,
      List<String> positions,
      List<Series> series,
      DoubleFunction<String> format,
      boolean showsZero) {
    this.axis = axis;
    this.positions = positions;
    this.series = series;
    this.format = format;
    double least = showsZero ? 0 : Double.POSITIVE_INFINITY;
    double most = showsZero ? 0 : Double.NEGATIVE_INFINITY;
    for (Series one : series) {
      for (int position = 0; position < positions.size(); position++) {
        double value = one.values().get(position);
        if (Double.isFinite(value)) {
          least = Math.min(least, value - one.marginAt(position));
          most = Math.max(most, value + one.marginAt(position));
        }
      }
    }
    // There may be no value, or none that leaves room to calculate.
    if (!(Math.abs(most - least) < 1e300 && Math.abs(most) < 1e300)) {
      least = 0;
      most = 0;
    }
    double rough = Math.max((most - least) / 5, most == least ? 1e-3 : 1e-300);
    rough = Math.max(rough, 1e-5 * Math.abs(most));
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : rough > decade ? 2 : 1);
    low = step * Math.floor(least / step);
    high = Math.max(low + step, step * Math.ceil(most / step));
  }

  public Html bars() {
    List<Html> marks = new ArrayList<>();
    double width = 0.8 * slotWidth() / series.size();
    for (int index = 0; index < series.size(); index++) {
      for (int position = 0; position < positions.size(); position++) {
        double top = y(series.get(index).values().get(position));
        marks.add(
            mark("rect", index, position)
                .with("x", x(position) - 0.4 * slotWidth() + index * width)
                .with("y", top)
                .with("width", width)
                .with("height", y(0) - top));
      }
    }
    return figure(marks);
  }

  public Html lines() {
    List<Html> marks = new ArrayList<>();
    for (int index = 0; index < series.size(); index++) {
      var points = new StringJoiner(" ");
      for (int position = 0; position < positions.size(); position++) {
        double value = series.get(index).values().get(position);
        double margin = series.get(index).marginAt(position);
        if (Double.isFinite(value)) {
          points.add(Math.round(x(position)) + "," + Math.round(y(value)));
          marks.add(
              line(x(position), y(value - margin), x(position), y(value + margin))
                  .with("class", colourOf(index)));
          marks.add(
              mark("circle", index, position)
                  .with("cx", x(position))
                  .with("cy", y(value))
                  .with("r", 3.5));
        }
      }
      marks.add(0, Html.of("polyline").with("class", colourOf(index)).with("points", points));
    }
    return figure(marks);
  }

  private Html mark(String shape, int index, int position) {
    Series one = series.get(index);
    String hint =
        "%s, %s: %s"
            .formatted(
                one.name(), positions.get(position), format.apply(one.values().get(position)));
    return Html.of(shape, Html.of("title", hint)).with("class", colourOf(index));
  }

  private Html figure(List<Html> marks) {
    Html svg =
        Html.of("svg")
            .with("viewBox", "0 0 " + (int) WIDTH + " " + (int) HEIGHT)
            .with("role", "img")
            .with("aria-label", "A chart by " + axis);
    for (long tick = 0; tick <= Math.round((high - low) / step); tick++) {
      double value = low + (double) tick * step;
      svg.add(line(LEFT, y(value), WIDTH, y(value)).with("class", "grid"));
      svg.add(label(format.apply(value), LEFT - 6, y(value) + 4, "end"));
    }
    int every = (positions.size() + MOST_LABELS - 1) / MOST_LABELS;
    for (int position = 0; position < positions.size(); position += every) {
      svg.add(label(positions.get(position), x(position), BOTTOM + 16, "middle"));
    }
    svg.add(label(axis, (LEFT + WIDTH) / 2, HEIGHT - 6, "middle"), marks);
    Html legend = Html.of("figcaption");
    for (int index = 0; index < series.size(); index++) {
      legend.add(
          Html.of("span", Html.of("i").with("class", colourOf(index)), series.get(index).name()));
    }
    return Html.of("figure", svg, legend);
  }

  private static Html line(double x1, double y1, double x2, double y2) {
    return Html.of("line").with("x1", x1).with("y1", y1).with("x2", x2).with("y2", y2);
  }

  private static Html label(String text, double x, double y, String anchor) {
    return Html.of("text", text).with("x", x).with("y", y).with("text-anchor", anchor);
  }

  private static String colourOf(int index) {
    return "c" + index % COLOURS;
  }

  private double slotWidth() {
    return (WIDTH - LEFT) / positions.size();
  }

  private double x(int position) {
    return LEFT + slotWidth() * (position + 0.5);
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low);
  }
}
