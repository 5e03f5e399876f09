package horizon.cli.figures;

import horizon.cli.launch.Host;
import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** A row of workload, host, stock's time, and the gain of the agent with no options. */
final class GainRow {
  /**
   * With no agent, a process can wake early and run beside the scheduler. On some machines that
   * spoils most long runs, so the baseline for processes has the agent's repair.
   */
  static final String PROCESSES = "style=processes";

  private GainRow() {}

  static void add(Table table, Bench bench, Host host, Workload workload, String... parameters)
      throws IOException, InterruptedException {
    String title = "`" + workload + " " + String.join(" ", parameters) + "`";
    if (host.problem(bench.installation()).isPresent()) {
      table.add(title, "`" + host + "`", "skipped: no usable jars", "");
      return;
    }
    Variant stock = bench.stock(host, workload, parameters);
    if (List.of(parameters).contains(PROCESSES)) {
      stock = stock.underAgent("stock");
    }
    Variant agent = stock.withAgentOptions("");
    Results results = bench.measure(List.of(stock, agent));
    table.add(title, "`" + host + "`", results.time(stock), results.against(stock, agent));
  }
}
