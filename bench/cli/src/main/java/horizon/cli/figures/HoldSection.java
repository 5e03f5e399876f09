package horizon.cli.figures;

import horizon.cli.launch.Host;
import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** What the stand-ins for the hosts' own code gain, on a model whose time all goes to the host. */
final class HoldSection implements Section {

  /** Before it, each process needs a thread of the system's. */
  private static final int FIRST_RELEASE_FOR_MANY = 21;

  @Override
  public String name() {
    return "hold";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "The hold model, whose events only schedule their successors. For processes, stock is the agent with `sync=stock`.",
            "Workload",
            "Host",
            "Stock",
            "Agent, no options");
    GainRow.add(
        table, bench, Host.DESMOJ, Workload.HOLD, GainRow.PROCESSES, bench.events(1_000_000));
    GainRow.add(table, bench, Host.SSJ, Workload.HOLD, "pending=100", bench.events(15_000_000));
    GainRow.add(table, bench, Host.SSJ, Workload.HOLD, "pending=10000", bench.events(15_000_000));
    GainRow.add(table, bench, Host.DESMOJ, Workload.HOLD, "pending=100", bench.events(6_000_000));
    GainRow.add(table, bench, Host.DESMOJ, Workload.HOLD, "pending=10000", bench.events(2_000_000));
    if (Runtime.version().feature() >= FIRST_RELEASE_FOR_MANY
        && Host.DESMOJ.problem(bench.installation()).isEmpty()) {
      addMultitude(table, bench);
    }
    return table;
  }

  private static void addMultitude(Table table, Bench bench)
      throws IOException, InterruptedException {
    String pending = "pending=" + bench.scaled(200_000);
    Variant agent =
        bench
            .stock(Host.DESMOJ, Workload.HOLD, GainRow.PROCESSES, pending, bench.events(400_000))
            .probed("rss")
            .withAgentOptions("");
    Results results = bench.measure(List.of(agent));
    table.add(
        "`" + agent.model() + "`",
        "`" + Host.DESMOJ + "`",
        "not run",
        results.time(agent) + ", peak resident set " + results.peakMemory(agent));
  }
}
