package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What the agent adds while it leaves events in order: too little to see in runs that take turns.
 */
final class InOrderSection implements Section {
  private static final List<String> MODES = List.of("stock", "auto");

  @Override
  public String name() {
    return "in-order";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "The null model, with and without the agent at once on one core, so that both meet the"
                + " same machine. The time added to a long run, less that added to a short one, as a"
                + " share of stock's.",
            "Collector",
            "`sync=stock`",
            "`auto`");
    for (String collector : List.of("Serial", "G1")) {
      String option = "-XX:+Use" + collector + "GC";
      Variant shortRun = bench.stock(Workload.NULL, bench.events(4_400_000)).withJvmOption(option);
      Variant longRun = bench.stock(Workload.NULL, bench.events(48_400_000)).withJvmOption(option);
      List<String> cells = new ArrayList<>(List.of(collector));
      for (String mode : MODES) {
        Results small = bench.measureOnOneCore(shortRun, shortRun.underAgent(mode));
        Results large = bench.measureOnOneCore(longRun, longRun.underAgent(mode));
        Series stock = large.seconds(longRun).minus(small.seconds(shortRun));
        Series agent =
            large.seconds(longRun.underAgent(mode)).minus(small.seconds(shortRun.underAgent(mode)));
        cells.add(agent.minus(stock).times(100 / stock.median()).format(1, "%"));
      }
      table.add(cells.toArray(String[]::new));
    }
    return table;
  }
}
