package horizon.cli.figures;

import horizon.cli.launch.Host;
import horizon.cli.launch.Model;
import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** The speed-up of the reference workloads on JiST, and what the agent costs SWANS's drivers. */
final class JistSection implements Section {
  private static final String CBR = "driver.CBR -n 400 -f 5000x5000 -a grid:20x20 -c 40 -r 1 -t ";

  @Override
  public String name() {
    return "jist";
  }

  @Override
  public Host host() {
    return Host.JIST;
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "On JiST, where stock is the agent with `sync=stock`. SWANS's drivers are those in its jar.",
            "Workload",
            "Stock",
            "`auto`");
    for (Variant stock :
        List.of(
            bench.stock(host(), Workload.LTE, bench.seconds(6)),
            bench.stock(host(), Workload.MESH, bench.seconds(800)),
            swans(bench, CBR + bench.scaled(100) + " -p aodv"),
            swans(bench, "driver.heartbeat 500 5000 " + bench.scaled(300)))) {
      Variant auto = stock.underAgent("auto");
      Results results = bench.measure(List.of(stock, auto));
      table.add("`" + stock.model() + "`", results.time(stock), results.against(stock, auto));
    }
    return table;
  }

  private Variant swans(Bench bench, String command) {
    List<String> arguments =
        bench.installation().bundled(host(), "jist.swans.Main", List.of(command.split(" ")));
    return Variant.stock(command, host(), new Model(arguments, true, false));
  }
}
