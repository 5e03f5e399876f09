package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the agent adds to a run that has next to nothing to do. */
final class StartupSection implements Section {
  private static final List<String> MODES = List.of("auto", "sequential", "barrier");

  @Override
  public String name() {
    return "startup";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    Variant stock = bench.stock(Workload.NULL, "events=110");
    List<Variant> variants = new ArrayList<>(List.of(stock));
    MODES.forEach(mode -> variants.add(stock.underAgent(mode)));
    Results results = bench.measure(variants);

    var table =
        new Table("The null model with one event for each unit.", "Variant", "Time", "Added");
    table.add("stock", results.time(stock), "");
    for (String mode : MODES) {
      Variant agent = stock.underAgent(mode);
      Series added = results.seconds(agent).minus(results.seconds(stock));
      table.add("`" + mode + "`", results.time(agent), added.format(2, "s"));
    }
    return table;
  }
}
