package horizon.cli.figures;

import horizon.cli.launch.Host;
import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** The speed-up of independent events against their cost, beside both baselines. */
final class SyntheticSection implements Section {
  private static final String INVOKE_ALL = "horizon.synthetic.ssj.InvokeAllOnSsj";
  static final long WORK_MICROSECONDS = 20_000_000;

  @Override
  public String name() {
    return "synthetic";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "100 independent units. The measured cost is stock's time, less its start-up, per"
                + " event. The ceiling is one independent stock run on each core at once."
                + " `invokeAll` hands each timestamp's events to a thread pool.",
            "Event cost",
            "Measured cost",
            "Stock",
            "Ceiling",
            "`invokeAll`",
            "`auto`",
            "`barrier`",
            "`auto` / ceiling");
    Variant startUp = bench.stock(Workload.INDEPENDENT, "cost=0us", "events=1");
    for (int microseconds : List.of(1000, 100, 10, 1)) {
      String cost = "cost=" + microseconds + "us";
      String events = bench.events(WORK_MICROSECONDS / microseconds);
      Variant stock = bench.stock(Workload.INDEPENDENT, cost, events);
      Variant invokeAll =
          stock.runBy(
              "invokeAll",
              bench
                  .installation()
                  .bundled(Host.SSJ, INVOKE_ALL, List.of("independent", cost, events)));
      Variant auto = stock.underAgent("auto");
      Variant barrier = stock.underAgent("barrier");
      Results results =
          bench.measure(List.of(startUp, stock, stock.ceiling(), invokeAll, auto, barrier));
      double busySeconds = results.seconds(stock).minus(results.seconds(startUp)).median();
      table.add(
          microseconds + " us",
          Series.number(1e6 * busySeconds / results.printed(stock, "events").median(), 2) + " us",
          results.time(stock),
          results.against(stock, stock.ceiling()),
          results.against(stock, invokeAll),
          results.against(stock, auto),
          results.against(stock, barrier),
          results.shareOfCeiling(stock, auto));
    }
    return table;
  }
}
