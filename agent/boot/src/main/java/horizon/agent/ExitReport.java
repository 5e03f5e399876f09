package horizon.agent;

import horizon.bytecode.Adapter;
import horizon.engine.Cluster;
import horizon.engine.Setup;
import horizon.engine.report.Messages;
import horizon.engine.report.Totals;
import horizon.engine.trace.TraceFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left for the exit: the trace, the profile, the statistics, and that no host ever
 * appeared.
 */
final class ExitReport extends Thread {
  private final Setup setup;
  private final List<Adapter> adapters;
  private final @Nullable StatsFile stats;
  private final @Nullable Cluster cluster;

  ExitReport(
      Setup setup, List<Adapter> adapters, @Nullable StatsFile stats, @Nullable Cluster cluster) {
    super("horizon-exit");
    this.setup = setup;
    this.adapters = adapters;
    this.stats = stats;
    this.cluster = cluster;
  }

  @Override
  public void run() {
    List<String> seen = new ArrayList<>();
    List<String> supported = new ArrayList<>();
    for (Adapter adapter : adapters) {
      supported.add(adapter.supported());
      if (adapter.sawHost()) {
        seen.add(adapter.host());
      }
    }
    if (seen.isEmpty()) {
      Messages.say(
          "no supported host ("
              + String.join(", ", supported)
              + ") was loaded, so the program ran as stock.");
    }
    if (cluster != null && cluster.wasIgnored()) {
      Messages.say("the model made no Partitions, so this JVM ran all of it.");
    }
    TraceFile trace = setup.trace();
    if (trace != null) {
      trace.close();
    }
    setup.learning().keep();
    Totals totals = setup.totals();
    if (stats != null && totals != null) {
      stats.write(
          seen.isEmpty() ? "none" : String.join("+", seen),
          setup,
          totals.atExit(),
          cluster == null ? null : cluster.toJson());
    }
  }
}
