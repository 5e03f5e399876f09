package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** The speed-up of the LTE model and its light VoIP variant. */
final class LteSection implements Section {

  @Override
  public String name() {
    return "lte";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "The workloads with their default parameters, and `lte` three times as long. The ceiling is one independent stock run on each core at once.",
            "Workload",
            "Stock",
            "Ceiling",
            "`auto`",
            "`barrier`",
            "`auto` / ceiling");
    for (Variant stock :
        List.of(
            run(bench, Workload.LTE, 6),
            run(bench, Workload.LTE, 18),
            run(bench, Workload.VOIP, 50))) {
      Variant auto = stock.underAgent("auto");
      Variant barrier = stock.underAgent("barrier");
      Results results = bench.measure(List.of(stock, stock.ceiling(), auto, barrier));
      table.add(
          "`" + stock.model() + "`",
          results.time(stock),
          results.against(stock, stock.ceiling()),
          results.against(stock, auto),
          results.against(stock, barrier),
          results.shareOfCeiling(stock, auto));
    }
    return table;
  }

  private static Variant run(Bench bench, Workload workload, int seconds) {
    return bench.stock(workload, "seconds=" + seconds);
  }
}
