package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** What the agent's defaults add to models that cannot gain from it. */
final class NoGainSection implements Section {

  @Override
  public String name() {
    return "no-gain";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "The legacy model where every event conflicts, and where events are cheap, under the agent"
                + " with no options. Start-up is the time added to a run of one event. The last"
                + " column is the rest of the time added, as a share of stock's time less its own"
                + " start-up; it includes any trial of the guard.",
            "Workload",
            "Stock",
            "Agent",
            "Start-up",
            "Added, of stock");
    addRow(table, bench, "sharing=all", 100_000);
    addRow(table, bench, "cost=200ns", 10_000_000);
    return table;
  }

  private static void addRow(Table table, Bench bench, String parameter, long events)
      throws IOException, InterruptedException {
    Variant shortStock = bench.stock(Workload.LEGACY, parameter, "units=1", "events=1");
    Variant longStock = bench.stock(Workload.LEGACY, parameter, bench.events(events));
    Variant shortAgent = shortStock.withAgentOptions("");
    Variant longAgent = longStock.withAgentOptions("");
    Results results = bench.measure(List.of(shortStock, shortAgent, longStock, longAgent));
    Series startUp = results.seconds(shortAgent).minus(results.seconds(shortStock));
    Series added = results.seconds(longAgent).minus(results.seconds(longStock)).minus(startUp);
    double busySeconds = results.seconds(longStock).minus(results.seconds(shortStock)).median();
    table.add(
        "`" + longStock.model() + "`",
        results.time(longStock),
        results.time(longAgent),
        startUp.format(2, "s"),
        added.times(100 / busySeconds).format(1, "%"));
  }
}
