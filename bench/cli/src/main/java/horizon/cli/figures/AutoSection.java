package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How {@code auto} compares with the fixed modes. The mesh has a section of its own. */
final class AutoSection implements Section {
  private static final List<String> FIXED = List.of("sequential", "barrier", "optimistic", "local");

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "Each workload on SSJ, with the isolation that `horizon run` gives it. The last column is"
                + " `auto`'s time as a share of the fastest fixed mode's. Output is checked against `sequential`'s.",
            "Workload",
            "`auto`",
            "`sequential`",
            "`barrier`",
            "`optimistic`",
            "`local`",
            "`auto` / best");
    for (Variant stock :
        List.of(
            bench.stock(Workload.LTE, bench.seconds(6)),
            bench.stock(Workload.VOIP, bench.seconds(50)),
            bench.stock(Workload.INDEPENDENT, bench.events(60_000)),
            bench.stock(Workload.PHOLD, bench.events(60_000)),
            bench.stock(Workload.NULL, bench.events(22_000_000)),
            bench.stock(Workload.ROUTING, bench.seconds(3_000)),
            bench.stock(Workload.LEGACY, bench.events(100_000)))) {
      addRow(table, bench, stock);
    }
    return table;
  }

  private static void addRow(Table table, Bench bench, Variant stock)
      throws IOException, InterruptedException {
    // Only the guard can go beyond the barrier.
    List<String> syncs = stock.program().ported() ? FIXED.subList(0, 2) : FIXED;
    List<Variant> fixed = syncs.stream().map(stock::underAgent).toList();
    Variant auto = stock.underAgent("auto");
    List<Variant> all = new ArrayList<>(fixed);
    all.add(auto);
    // The first is the one that the others' output is held to.
    Results results = bench.measure(all);

    List<String> cells = new ArrayList<>(List.of("`" + stock.model() + "`", results.time(auto)));
    for (int i = 0; i < FIXED.size(); i++) {
      cells.add(i < fixed.size() ? results.time(fixed.get(i)) : "");
    }
    Variant best =
        fixed.stream()
            .min(Comparator.comparingDouble(each -> results.seconds(each).median()))
            .orElseThrow();
    cells.add(Series.number(100 * results.speedUp(best, auto), 0) + "%");
    table.add(cells.toArray(String[]::new));
  }
}
