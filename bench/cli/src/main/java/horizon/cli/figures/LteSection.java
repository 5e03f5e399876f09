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
            "The workloads with their default parameters. The ceiling is one independent stock run"
                + " on each core at once.",
            "Workload",
            "Stock",
            "Ceiling",
            "`auto`",
            "`barrier`",
            "`auto` / ceiling");
    for (Workload workload : List.of(Workload.LTE, Workload.VOIP)) {
      Variant stock =
          bench.scale() == 1
              ? bench.stock(workload)
              : bench.stock(workload, "seconds=" + bench.scale());
      Variant auto = stock.underAgent("auto");
      Variant barrier = stock.underAgent("barrier");
      Results results = bench.measure(List.of(stock, stock.ceiling(), auto, barrier));
      table.add(
          workload.toString(),
          results.time(stock),
          results.against(stock, stock.ceiling()),
          results.against(stock, auto),
          results.against(stock, barrier),
          results.shareOfCeiling(stock, auto));
    }
    return table;
  }
}
