package horizon.cli.figures;

import horizon.cli.launch.Host;
import horizon.cli.launch.Workload;
import java.io.IOException;

/** The speed-up of a model that promises nothing, under an agent that is told nothing. */
final class LegacySection implements Section {

  @Override
  public String name() {
    return "legacy";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "The legacy model, with events of 100 us that declare nothing and share their statistics.",
            "Workload",
            "Host",
            "Stock",
            "Agent, no options");
    for (long events : new long[] {100_000, 300_000}) {
      GainRow.add(table, bench, Host.SSJ, Workload.LEGACY, "sharing=end", bench.events(events));
      GainRow.add(table, bench, Host.DESMOJ, Workload.LEGACY, "sharing=end", bench.events(events));
    }
    GainRow.add(table, bench, Host.SSJ, Workload.LEGACY, "sharing=stream", bench.events(300_000));
    return table;
  }
}
