package horizon.synthetic.legacy;

import horizon.synthetic.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Sets up the legacy model from its parameters, and reports on it. */
public final class Legacy {
  /** The work in a default run, whatever the cost of one event. */
  private static final double DEFAULT_WORK_SECONDS = 10;

  /** So many nodes' arrays take 400 MB. */
  private static final int MAX_UNITS = 10_000;

  /** Keeps the clock within the whole numbers that a double holds, even with one node. */
  private static final long MAX_EVENTS = 1_000_000_000;

  private static final int PROGRESS_LINES = 20;

  private List<LegacyNode> nodes = new ArrayList<>();
  private Totals totals;
  private boolean sharesStream;

  public Legacy(Parameters parameters) {
    parameters.allowOnly("units", "events", "cost", "kernel", "sharing");
    String kernel = parameters.choice("kernel", "math", "arrays", "pointers", "collections");
    String sharing = parameters.choice("sharing", "end", "stream", "all");
    double cost = parameters.seconds("cost", 100e-6);
    long units = parameters.integer("units", 100, 1, MAX_UNITS);
    long usualEvents = Math.max(1, Math.round(DEFAULT_WORK_SECONDS / Math.max(cost, 1e-6)));
    long eventsEach = (parameters.integer("events", usualEvents, 1, MAX_EVENTS) - 1) / units + 1;
    sharesStream = sharing.equals("stream");
    totals = new Totals(Math.max(1, units * eventsEach / PROGRESS_LINES));
    Random seeds = new Random(1);
    for (long unit = 0; unit < units; unit++) {
      Random random = new Random(seeds.nextLong());
      nodes.add(
          new LegacyNode(
              newKernel(kernel, cost, random), random, totals, sharing.equals("all"), eventsEach));
    }
  }

  private static Kernel newKernel(String name, double seconds, Random random) {
    return switch (name) {
      case "arrays" -> new ArrayKernel(seconds, random);
      case "pointers" -> new PointerKernel(seconds, random);
      case "collections" -> new CollectionKernel(seconds, random);
      default -> new MathKernel(seconds, random);
    };
  }

  public List<LegacyNode> nodes() {
    return nodes;
  }

  /** Whether each event draws its input from one random stream of the host's. */
  public boolean sharesStream() {
    return sharesStream;
  }

  /** What the model prints at its end. The hosts' means differ in their last digits. */
  public String report(double endTime, long observations, double mean) {
    return String.format(
        Locale.ROOT,
        "events: %d%nend time: %s%nsum: %s%ntally: %d observations, mean %.4f%n",
        totals.count,
        endTime / 1e9,
        totals.sum,
        observations,
        mean);
  }
}
