package horizon.cli.figures;

import horizon.cli.launch.Workload;
import java.io.IOException;
import java.util.List;

/** Whether the agent's memory grows with the length of a run. */
final class MemorySection implements Section {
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
      Variant heap = stock.probed("heap");
      Variant rss = stock.probed("rss").withJvmOption("-Xms128m").withJvmOption("-Xmx128m");
      Results results =
          bench.measure(List.of(heap, heap.underAgent("barrier"), rss, rss.underAgent("barrier")));
      table.add(
          Series.number(results.printed(heap, "events").median(), 0),
          results.peakMemory(heap),
          results.peakMemory(heap.underAgent("barrier")),
          results.peakMemory(rss),
          results.peakMemory(rss.underAgent("barrier")));
    }
    return table;
  }
}
