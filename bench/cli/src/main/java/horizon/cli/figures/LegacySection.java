package horizon.cli.figures;

import horizon.cli.launch.Host;
import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** The speed-up of a model that promises nothing, under an agent that is told nothing. */
final class LegacySection implements Section {

  @Override
  public String name() {
    return "legacy";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "The legacy model, with events of 100 us that declare nothing and share their statistics.",
            "Workload",
            "Host",
            "Stock",
            "Agent, no options");
    for (long events : new long[] {100_000, 300_000}) {
      addRow(table, bench, Host.SSJ, "sharing=end", events);
      addRow(table, bench, Host.DESMOJ, "sharing=end", events);
    }
    addRow(table, bench, Host.SSJ, "sharing=stream", 300_000);
    return table;
  }

  private static void addRow(Table table, Bench bench, Host host, String sharing, long events)
      throws IOException, InterruptedException {
    String workload = "`legacy " + sharing + " " + bench.events(events) + "`";
    if (host.problem(bench.installation()).isPresent()) {
      table.add(workload, "`" + host + "`", "skipped: no usable jars", "");
      return;
    }
    Variant stock = bench.stock(host, Workload.LEGACY, sharing, bench.events(events));
    Variant agent = stock.withAgentOptions("");
    Results results = bench.measure(List.of(stock, agent));
    table.add(workload, "`" + host + "`", results.time(stock), results.against(stock, agent));
  }
}
