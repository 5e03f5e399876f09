package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the agent adds to a run that has next to nothing to do. */
final class StartupSection implements Section {

  @Override
  public String name() {
    return "startup";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    Variant stock = bench.stock(Workload.NULL, "events=110");
    List<Variant> agents =
        List.of(
            stock.underAgent("auto"), stock.underAgent("sequential"), stock.underAgent("barrier"));
    List<Variant> variants = new ArrayList<>(agents);
    variants.add(0, stock);
    Results results = bench.measure(variants);

    var table =
        new Table("The null model with one event for each unit.", "Variant", "Time", "Added");
    table.add("stock", results.time(stock), "");
    for (Variant agent : agents) {
      Series added = results.seconds(agent).minus(results.seconds(stock));
      table.add("`" + agent.sync() + "`", results.time(agent), added.format(2, "s"));
    }
    return table;
  }
}
