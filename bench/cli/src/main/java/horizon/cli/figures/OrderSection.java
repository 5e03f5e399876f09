package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** What starting the safe event that completes earliest gains over starting them in order. */
final class OrderSection implements Section {

  @Override
  public String name() {
    return "order";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "PHOLD with exponentially distributed durations, under `barrier`, by the order in which"
                + " safe events are started.",
            "Mean duration",
            "Stock",
            "Earliest completion first",
            "Earliest start first");
    for (String duration : List.of("1ms", "100us", "10us")) {
      Variant stock =
          bench.stock(Workload.PHOLD, "durations=random", "link=" + duration, bench.events(60_000));
      Variant byCompletion = stock.underAgent("barrier");
      Variant byStart = byCompletion.withJvmOption("-Dhorizon-benchmark.startOrder=true");
      Results results = bench.measure(List.of(stock, byCompletion, byStart));
      table.add(
          duration,
          results.time(stock),
          results.against(stock, byCompletion),
          results.against(stock, byStart));
    }
    return table;
  }
}
