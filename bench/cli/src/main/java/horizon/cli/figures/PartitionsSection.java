package horizon.cli.figures;

import horizon.cli.launch.AgentStats;
import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Conditional look-ahead against globally synchronized execution, as links get slower. */
final class PartitionsSection implements Section {
  private static final int JVMS = 9;
  private static final List<String> DELAYS = List.of("0.1ms", "1ms", "10ms");

  @Override
  public String name() {
    return "partitions";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    Variant stock = bench.stock(Workload.AGENTS, "seconds=" + bench.scaled(300));
    List<Variant> variants = new ArrayList<>(List.of(stock));
    for (String delay : DELAYS) {
      variants.addAll(
          List.of(variant(stock, "global", delay), variant(stock, "conditional", delay)));
    }
    Results results = bench.measureWithStats(variants);
    var table =
        new Table(
            "`agents` in nine JVMs. In one JVM, stock takes "
                + results.time(stock)
                + ". The run leaves out start-up; it and the blocked time are means over the JVMs.",
            "Link delay",
            "`protocol`",
            "Time",
            "Saved",
            "Run",
            "Blocked",
            "Model's messages",
            "Frames");
    for (String delay : DELAYS) {
      double baseline = results.seconds(variant(stock, "global", delay)).median();
      for (String protocol : List.of("global", "conditional")) {
        Variant measured = variant(stock, protocol, delay);
        double saved = 1 - results.seconds(measured).median() / baseline;
        table.add(
            delay,
            "`" + protocol + "`",
            results.time(measured),
            protocol.equals("global") ? "" : "**" + Series.number(100 * saved, 0) + "%**",
            cell("%.2f s", results, measured, AgentStats.Traffic::runSeconds),
            cell("%.2f s", results, measured, AgentStats.Traffic::blockedSeconds),
            cell("%,.0f", results, measured, traffic -> (double) traffic.messages()),
            cell("%,.0f", results, measured, traffic -> (double) traffic.frames()));
      }
    }
    return table;
  }

  private static Variant variant(Variant stock, String protocol, String delay) {
    return stock.withAgentOptions(
        "jvms=%d,protocol=%s,linkdelay=%s".formatted(JVMS, protocol, delay));
  }

  private static String cell(
      String format, Results results, Variant variant, ToDoubleFunction<AgentStats.Traffic> value) {
    Series series =
        results.stated(
            variant, stats -> value.applyAsDouble(Objects.requireNonNull(stats.partitions())));
    return String.format(Locale.ROOT, format, series.median());
  }
}
