package horizon.cli.figures;

import horizon.cli.launch.Workload;
import horizon.cli.scratch.ScratchFolder;
import java.io.IOException;
import java.util.List;

/** The time that writing a trace adds. */
final class TraceSection implements Section {
  @Override
  public String name() {
    return "trace";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "LTE with and without a trace. The last column is from the differences round by round.",
            "`sync`",
            "Without",
            "With",
            "Added");
    Variant stock = bench.stock(Workload.LTE, bench.seconds(6));
    try (var scratch = new ScratchFolder()) {
      for (String sync : List.of("sequential", "auto")) {
        Variant plain = stock.underAgent(sync);
        Variant traced = plain.writing("trace", scratch.path().resolve("trace"));
        // Only a run in order can share one core, which evens the machine's changes of speed out.
        Results results =
            sync.equals("auto")
                ? bench.measure(List.of(plain, traced))
                : bench.measureOnOneCore(plain, traced);
        Series without = results.seconds(plain);
        Series added = results.seconds(traced).minus(without).times(100 / without.median());
        table.add(
            "`" + sync + "`", results.time(plain), results.time(traced), added.format(1, "%"));
      }
    }
    return table;
  }
}
