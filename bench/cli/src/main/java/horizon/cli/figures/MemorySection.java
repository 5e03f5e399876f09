package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Whether the agent's memory grows with the length of a run. */
final class MemorySection implements Section {
  private static final String PROBE = "horizon.synthetic.MemoryProbe";

  @Override
  public String name() {
    return "memory";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    var table =
        new Table(
            "PHOLD with events of 1 us, each a new object. The live heap is the most that was left"
                + " after any of the full collections forced during a run. The peak resident set"
                + " (Linux only) is from a run without them, in a heap of 128 MB.",
            "Events",
            "Live heap, stock",
            "Live heap, `barrier`",
            "Peak RSS, stock",
            "Peak RSS, `barrier`");
    for (long events : List.of(1_000_000L, 10_000_000L)) {
      Variant stock = bench.stock(Workload.PHOLD, "cost=1us", bench.events(events));
      Variant heap = probed(stock, "heap");
      Variant rss = probed(stock, "rss").withJvmOption("-Xms128m").withJvmOption("-Xmx128m");
      Results results =
          bench.measure(List.of(heap, heap.underAgent("barrier"), rss, rss.underAgent("barrier")));
      table.add(
          Series.number(results.printed(heap, "events").median(), 0),
          megabytes(results, heap),
          megabytes(results, heap.underAgent("barrier")),
          megabytes(results, rss),
          megabytes(results, rss.underAgent("barrier")));
    }
    return table;
  }

  private static Variant probed(Variant variant, String quantity) {
    List<String> arguments = new ArrayList<>(variant.javaArguments());
    int mainClass = arguments.indexOf("-cp") + 2;
    arguments.addAll(mainClass, List.of(PROBE, quantity));
    return variant.runBy(variant.name(), arguments);
  }

  private static String megabytes(Results results, Variant variant) {
    Series bytes = results.printed(variant, "peak bytes");
    return Double.isNaN(bytes.median()) ? "not available" : bytes.times(1e-6).format(1, "MB");
  }
}
