package horizon.cli.figures;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One quantity, measured once in each round. */
record Series(List<Double> values) {
  double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** The differences round by round, which cancels slow drifts in the machine's speed. */
  Series minus(Series other) {
    return new Series(
        IntStream.range(0, values.size())
            .mapToObj(round -> values.get(round) - other.values.get(round))
            .toList());
  }

  Series times(double factor) {
    return new Series(values.stream().map(value -> value * factor).toList());
  }

  /** The median and the range, such as "1.20 s (1.10 to 1.35)". */
  String format(int decimals, String unit) {
    return "%s %s (%s to %s)"
        .formatted(
            number(median(), decimals),
            unit,
            number(Collections.min(values), decimals),
            number(Collections.max(values), decimals));
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
