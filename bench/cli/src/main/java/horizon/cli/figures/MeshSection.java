package horizon.cli.figures;

import horizon.cli.launch.Host;
import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** What each way to synchronize gains on the mesh, whose durations are too short for a barrier. */
final class MeshSection implements Section {
  private static final List<String> SYNCS =
      List.of("auto", "barrier", "optimistic", "arrival", "global", "local");

  @Override
  public String name() {
    return "mesh";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "The OFDM mesh with its default parameters, under the guard. The last column gives the"
                + " share of the handlers' time that was undone.",
            "Host",
            "`sync`",
            "Stock",
            "Agent",
            "Undone");
    for (Host host : List.of(Host.SSJ, Host.DESMOJ)) {
      if (host.problem(bench.installation()).isPresent()) {
        table.add("`" + host + "`", "", "skipped: no usable jars", "", "");
      } else {
        addRows(table, bench, host);
      }
    }
    return table;
  }

  private static void addRows(Table table, Bench bench, Host host)
      throws IOException, InterruptedException {
    Variant stock = bench.stock(host, Workload.MESH, bench.seconds(800));
    Results results =
        bench.measureWithStats(
            Stream.concat(Stream.of(stock), SYNCS.stream().map(stock::underAgent)).toList());
    for (String sync : SYNCS) {
      Variant agent = stock.underAgent(sync);
      table.add(
          "`" + host + "`",
          "`" + sync + "`",
          results.time(stock),
          results.against(stock, agent),
          results.undone(agent));
    }
  }
}
