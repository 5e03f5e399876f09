package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** What the guard costs, by the kind of computing that handlers do. */
final class GuardSection implements Section {

  @Override
  public String name() {
    return "guard";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "The guard's cost, on SSJ. `legacy` has events of 100 us, and cannot run in parallel without"
                + " the guard. `lte` can, so its last cell gives the speed under `checked` as a share"
                + " of that under `declared`.",
            "Workload",
            "Stock",
            "`optimistic`",
            "`auto`",
            "`barrier`, `declared`",
            "`barrier`, `checked`",
            "`checked` / `declared`");
    for (String kernel : List.of("arrays", "pointers", "collections")) {
      addKernel(table, bench, "kernel=" + kernel);
    }
    addLte(table, bench);
    return table;
  }

  private static void addKernel(Table table, Bench bench, String kernel)
      throws IOException, InterruptedException {
    Variant stock = bench.stock(Workload.LEGACY, kernel, bench.events(50_000));
    Variant optimistic = stock.underAgent("optimistic");
    Variant auto = stock.underAgent("auto");
    Results results = bench.measure(List.of(stock, optimistic, auto));
    table.add(
        "`" + stock.model() + "`",
        results.time(stock),
        results.against(stock, optimistic),
        results.against(stock, auto),
        "",
        "",
        "");
  }

  private static void addLte(Table table, Bench bench) throws IOException, InterruptedException {
    Variant stock = bench.stock(Workload.LTE, bench.seconds(3));
    Variant declared = stock.withAgentOptions("sync=barrier,isolation=declared");
    Variant checked = stock.withAgentOptions("sync=barrier,isolation=checked");
    Results results = bench.measure(List.of(stock, declared, checked));
    table.add(
        "`" + stock.model() + "`",
        results.time(stock),
        "",
        "",
        results.against(stock, declared),
        results.against(stock, checked),
        Series.number(100 * results.speedUp(checked, declared), 0) + "%");
  }
}
