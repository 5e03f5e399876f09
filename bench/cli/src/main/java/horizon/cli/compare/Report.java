package horizon.cli.compare;

import horizon.cli.diff.Difference;
import horizon.cli.diff.Excerpt;
import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.AgentStats;
import horizon.cli.launch.Model;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The words of a comparison. Scripts search for "identical", so only that verdict may use it. */
final class Report {
  private static final int ERROR_LINES_SHOWN = 10;

  private final PrintStream out;

  Report(PrintStream out) {
    this.out = out;
  }

  void redirected(List<String> arguments) {
    for (String argument : arguments) {
      row("copied", argument + " (each run is given the path of its own copy)");
    }
  }

  void stockDoesNotStart() {
    row("baseline", "the agent with sync=stock, since stock JiST does not start on this Java");
  }

  void stockNeedsADisplay() {
    row(
        "baseline",
        "the agent with sync=stock, since stock DESMO-J cannot show its progress bar without a display (HeadlessException)");
  }

  void measurements(
      Run stock, Run agent, AgentOptions typed, Optional<AgentStats> stats, List<String> notes) {
    row("stock", String.format(Locale.ROOT, "%.2f s", stock.exit().seconds()));
    row("agent", String.format(Locale.ROOT, "%.2f s", agent.exit().seconds()));
    double speedUp = stock.exit().seconds() / agent.exit().seconds();
    row("speed-up", String.format(Locale.ROOT, "%.2fx", speedUp));
    AgentOptions used =
        stats
            .map(s -> typed.with("sync", s.sync()).with("threads", String.valueOf(s.threads())))
            .orElse(typed);
    row("options", used.items().isEmpty() ? "the defaults" : used.toString());
    row("events", stats.map(Report::events).orElse("unknown: the agent wrote no statistics"));
    long undone = stats.map(AgentStats::undone).orElse(0L);
    if (undone > 0) {
      row("undone", String.format(Locale.ROOT, "%,d (ran too early, and were taken back)", undone));
    }
    stats.map(AgentStats::partitions).ifPresent(traffic -> row("JVMs", traffic(traffic)));
    notes.forEach(out::println);
    out.println();
  }

  void identical(Run stock) {
    int files = stock.files().size();
    out.println(
        "identical: standard output, standard error, exit code and files ("
            + (files == 0 ? "none" : files)
            + " changed)");
    if (stock.exit().code() != 0) {
      out.println("Note that both runs failed, with exit code " + stock.exit().code() + ".");
    }
  }

  void different(Difference difference, Run stock, Run agent, boolean partitioned) {
    out.println("different: " + difference.place());
    row("  stock", difference.expected());
    row("  agent", difference.actual());
    if (stock.exit().code() != agent.exit().code()) {
      out.println(
          "Stock exited with "
              + stock.exit().code()
              + ", the agent with "
              + agent.exit().code()
              + ".");
    }
    out.println(
        """
        A second stock run repeated the first. If this is a wall-clock time, leave it out with \
        --ignore REGEX.
        If not, and isolation is declared, check that each declared event touches only its own unit.""");
    if (partitioned) {
      out.println(
          "Partitions must share nothing but messages, and each JVM's output follows the last's:"
              + " print what Partitions.finish returns.");
    }
  }

  void stockDiffersFromItself(Difference difference) {
    out.println("stock differs from itself: " + difference.place());
    row("  first", difference.expected());
    row("  second", difference.actual());
    out.println(
        """
        Two runs without the agent disagree, so the agent cannot be judged.
        Seed every random generator, and leave out wall-clock times with --ignore REGEX.""");
  }

  void didNotStart(Run stock, Model model) throws IOException {
    out.println(
        "not compared: the model failed before its first event, also without the agent (exit code "
            + stock.exit().code()
            + ")");
    List<String> lines = new ArrayList<>(Excerpt.head(stock.stderr(), ERROR_LINES_SHOWN));
    if (Files.size(stock.stdout()) > 0) {
      lines.addAll(0, Excerpt.head(stock.stdout(), ERROR_LINES_SHOWN));
    }
    lines.forEach(line -> out.println("  " + line));
    if (!model.bundled()) {
      out.println(
          "Each run works in a copy of this directory. If the model needs files through ../, name"
              + " them with --copy PATH.");
    }
  }

  void kept(Path folder) {
    out.println("The runs' outputs are kept in " + folder);
  }

  private static String events(AgentStats stats) {
    if (!stats.foundHost()) {
      return "none: the agent found no simulator that it supports";
    }
    return String.format(
        Locale.ROOT,
        "%,d on %s, of which %,d overlapped (ran while another did)",
        stats.events(),
        stats.host(),
        stats.overlapped());
  }

  private static String traffic(AgentStats.Traffic traffic) {
    return String.format(
        Locale.ROOT,
        "%d, with %,d messages in %,d frames; each was blocked for %.2f s of %.2f s, on average",
        traffic.jvms(),
        traffic.messages(),
        traffic.frames(),
        traffic.blockedSeconds(),
        traffic.runSeconds());
  }

  private void row(String label, String value) {
    out.printf("%-10s%s%n", label, value);
  }
}
