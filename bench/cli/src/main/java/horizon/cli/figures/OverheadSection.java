package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the engine adds to each event, on the null model. */
final class OverheadSection implements Section {
  private static final List<String> MODES = List.of("barrier");

  @Override
  public String name() {
    return "overhead";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    Variant shortRun = bench.stock(Workload.NULL, bench.events(5_500_000));
    Variant longRun = bench.stock(Workload.NULL, bench.events(55_000_000));
    List<Variant> variants = new ArrayList<>(List.of(shortRun, longRun));
    for (String mode : MODES) {
      variants.addAll(List.of(shortRun.underAgent(mode), longRun.underAgent(mode)));
    }
    Results results = bench.measure(variants);

    var table =
        new Table(
            "The null model, whose events only reschedule themselves. The time per event comes from"
                + " the difference between a long and a short run, so start-up drops out.",
            "Variant",
            "Per event",
            "Added",
            "Added, of stock");
    Series stock = nanosPerEvent(results, shortRun, longRun);
    table.add("stock", stock.format(1, "ns"), "", "");
    for (String mode : MODES) {
      Series agent = nanosPerEvent(results, shortRun.underAgent(mode), longRun.underAgent(mode));
      Series added = agent.minus(stock);
      table.add(
          "`" + mode + "`",
          agent.format(1, "ns"),
          added.format(1, "ns"),
          added.times(100 / stock.median()).format(1, "%"));
    }
    return table;
  }

  private static Series nanosPerEvent(Results results, Variant shortRun, Variant longRun) {
    double events =
        results.printed(longRun, "events").minus(results.printed(shortRun, "events")).median();
    return results.seconds(longRun).minus(results.seconds(shortRun)).times(1e9 / events);
  }
}
