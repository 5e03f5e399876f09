package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** The speed-up of PHOLD as its links, and with them the durations, get shorter. */
final class PholdSection implements Section {

  @Override
  public String name() {
    return "phold";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "PHOLD on a full mesh of 100 units, with events of 100 us. Each event's duration"
                + " equals the link delay.",
            "Link delay",
            "Stock",
            "`auto`",
            "`barrier`");
    for (String link : List.of("10ms", "1ms", "100us", "10us", "1us")) {
      Variant stock = bench.stock(Workload.PHOLD, "link=" + link, bench.events(60_000));
      Variant auto = stock.underAgent("auto");
      Variant barrier = stock.underAgent("barrier");
      Results results = bench.measure(List.of(stock, auto, barrier));
      table.add(
          link, results.time(stock), results.against(stock, auto), results.against(stock, barrier));
    }
    return table;
  }
}
