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
    return SpeedUpTable.measure(
        bench,
        "The workloads with their default parameters, and `lte` three times as long.",
        List.of(
            bench.stock(Workload.LTE, bench.seconds(6)),
            bench.stock(Workload.LTE, bench.seconds(18)),
            bench.stock(Workload.VOIP, bench.seconds(50))));
  }
}
