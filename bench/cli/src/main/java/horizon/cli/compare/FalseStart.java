package horizon.cli.compare;

import horizon.cli.diff.AgentLines;
import horizon.cli.diff.Excerpt;
import horizon.cli.launch.AgentStats;
import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises runs that failed before the simulation began. That two of them agree means nothing.
 */
public final class FalseStart {
  private static final int BAD_INPUT = 2;
  private static final int LINES_SEARCHED = 1000;
  private static final Pattern FATAL =
      Pattern.compile("Exception in thread \"main\"|Error occurred during initialization|Error: ");

  /** JiST says this in its first event, and exits with zero. */
  private static final String NO_JIST_MODEL = "JiST Java bootstrap - Class not found";

  private FalseStart() {}

  /** Passes on the complaint of an agent, or a bundled workload, that has refused its arguments. */
  public static void rejectBadInput(Model model, Run agent, Optional<AgentStats> stats)
      throws IOException {
    if (agent.exit().code() != BAD_INPUT || Files.size(agent.stdout()) > 0 || ranEvents(stats)) {
      return;
    }
    List<String> lines = AgentLines.in(agent.stderr());
    if (stats.isEmpty() && !lines.isEmpty() && AgentLines.areAllOf(agent.stderr())) {
      throw new BadInputException(lines.get(lines.size() - 1).replaceFirst("^horizon: ", ""));
    }
    if (model.bundled()) {
      List<String> complaint = Excerpt.head(agent.stderr(), LINES_SEARCHED);
      throw new BadInputException(
          complaint.stream()
              .filter(line -> !lines.contains(line))
              .reduce((earlier, later) -> later)
              .orElse(String.join(" ", lines).replaceFirst("^horizon: ", "")));
    }
  }

  /** Refuses a model that has no partitions, or not those that the options need. */
  static void rejectWrongPartitions(Run agent, Optional<AgentStats> stats) throws IOException {
    List<String> lines = AgentLines.in(agent.stderr());
    if (agent.exit().code() == BAD_INPUT
        && !lines.isEmpty()
        && stats.map(AgentStats::partitions).filter(traffic -> traffic.frames() > 0).isEmpty()) {
      throw new BadInputException(lines.get(lines.size() - 1).replaceFirst("^horizon: ", ""));
    }
  }

  /** Whether both runs failed before any event, and either crashed or printed no result. */
  static boolean happened(Run stock, Run agent, Optional<AgentStats> stats) throws IOException {
    if (Excerpt.mentions(stock.stderr(), NO_JIST_MODEL)) {
      return true;
    }
    if (stock.exit().code() == 0 || agent.exit().code() == 0 || ranEvents(stats)) {
      return false;
    }
    return Files.size(stock.stdout()) == 0
        || Stream.concat(
                Excerpt.head(stock.stderr(), LINES_SEARCHED).stream(),
                Excerpt.head(stock.stdout(), 1).stream())
            .anyMatch(line -> FATAL.matcher(line).lookingAt());
  }

  private static boolean ranEvents(Optional<AgentStats> stats) {
    return stats.filter(written -> written.events() > 0).isPresent();
  }
}
