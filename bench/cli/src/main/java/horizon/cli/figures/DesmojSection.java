package horizon.cli.figures;

import horizon.cli.launch.Host;
import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** The speed-up of the LTE model and of independent events on DESMO-J. */
final class DesmojSection implements Section {

  @Override
  public String name() {
    return "desmoj";
  }

  @Override
  public Host host() {
    return Host.DESMOJ;
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    return SpeedUpTable.measure(
        bench,
        "The workloads on DESMO-J.",
        List.of(
            bench.stock(host(), Workload.LTE, bench.seconds(6)),
            independent(bench, 100),
            independent(bench, 10)));
  }

  private Variant independent(Bench bench, int microseconds) {
    String events = bench.events(SyntheticSection.WORK_MICROSECONDS / microseconds);
    return bench.stock(host(), Workload.INDEPENDENT, "cost=" + microseconds + "us", events);
  }
}
