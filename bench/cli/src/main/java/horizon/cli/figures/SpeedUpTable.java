package horizon.cli.figures;

import java.io.IOException;
import java.util.List;

/** The table that sets the agent beside stock and the ceiling, with a row for each workload. */
final class SpeedUpTable {
  private SpeedUpTable() {}

  static Table measure(Bench bench, String caption, List<Variant> workloads)
      throws IOException, InterruptedException {
    var table =
        new Table(
            caption + " The ceiling is one independent stock run on each core at once.",
            "Workload",
            "Stock",
            "Ceiling",
            "`auto`",
            "`barrier`",
            "`auto` / ceiling");
    for (Variant stock : workloads) {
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
}
