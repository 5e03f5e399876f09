package horizon.cli.figures;

import static java.util.Objects.requireNonNull;

import horizon.cli.launch.AgentStats;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The runs of variants that were measured together. */
final class Results {
  /** One run: its wall time, and all that it printed. */
  record Sample(double seconds, String stdout, String stderr) {
    Sample less(double otherSeconds) {
      return new Sample(seconds - otherSeconds, stdout, stderr);
    }
  }

  private final Map<Variant, List<Sample>> samples = new HashMap<>();
  private final Map<Variant, List<AgentStats>> stats = new HashMap<>();

  void add(Variant variant, Sample sample) {
    samples.computeIfAbsent(variant, first -> new ArrayList<>()).add(sample);
  }

  void add(Variant variant, AgentStats written) {
    stats.computeIfAbsent(variant, first -> new ArrayList<>()).add(written);
  }

  /** A table's cell with the share of the handlers' time that was undone. */
  String undone(Variant variant) {
    return stated(variant, AgentStats::undoneShare).times(100).format(1, "%");
  }

  /** A figure from each run's statistics file. */
  Series stated(Variant variant, Function<AgentStats, Double> figure) {
    List<AgentStats> runs = requireNonNull(stats.get(variant), () -> variant + " wrote no stats");
    return new Series(runs.stream().map(figure).toList());
  }

  Series seconds(Variant variant) {
    return new Series(samplesOf(variant).stream().map(Sample::seconds).toList());
  }

  /** The work done in a given time, as a multiple of stock's. */
  double speedUp(Variant variant, Variant stock) {
    return variant.copies() * seconds(stock).median() / seconds(variant).median();
  }

  /** A table's cell with the variant's time. */
  String time(Variant variant) {
    return seconds(variant).format(2, "s");
  }

  /** A table's cell with the variant's speed-up and time. */
  String against(Variant stock, Variant variant) {
    return "**" + Series.number(speedUp(variant, stock), 2) + "x**, " + time(variant);
  }

  /** A table's cell with the variant's speed-up as a share of the ceiling's. */
  String shareOfCeiling(Variant stock, Variant variant) {
    return Series.number(100 * speedUp(variant, stock) / speedUp(stock.ceiling(), stock), 0) + "%";
  }

  /** A table's cell with what a {@linkplain Variant#probed probed} variant printed. */
  String peakMemory(Variant variant) {
    Series bytes = printed(variant, "peak bytes");
    return Double.isNaN(bytes.median()) ? "not available" : bytes.times(1e-6).format(1, "MB");
  }

  /** The number that each run printed on a line "label: number"; not a number where it did not. */
  Series printed(Variant variant, String label) {
    Pattern line = Pattern.compile("^" + Pattern.quote(label) + ": (\\d+)$", Pattern.MULTILINE);
    List<Double> values = new ArrayList<>();
    for (Sample sample : samplesOf(variant)) {
      Matcher matcher = line.matcher(sample.stdout() + sample.stderr());
      values.add(matcher.find() ? Double.parseDouble(matcher.group(1)) : Double.NaN);
    }
    return new Series(values);
  }

  private List<Sample> samplesOf(Variant variant) {
    return requireNonNull(samples.get(variant), () -> variant + " was not measured");
  }
}
