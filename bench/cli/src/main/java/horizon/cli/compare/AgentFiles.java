package horizon.cli.compare;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.AgentStats;
import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The files that the agent's options name. They are no results of the model's, so they stay where
 * the user means them, outside the view.
 */
public final class AgentFiles {
  private static final List<String> FILE_OPTIONS = List.of("durations", "profile", "trace");

  private final Path stats;
  private final Optional<Path> usersStats;
  private final AgentOptions options;

  public AgentFiles(AgentOptions typed, Model model, Path workingDirectory, Path scratch)
      throws IOException {
    stats = scratch.resolve("stats.json");
    usersStats =
        typed
            .inEffect("stats", model, System.getenv())
            .map(file -> resolve(workingDirectory, file));
    if (usersStats.isPresent()) {
      requireWritable(usersStats.get());
    }
    AgentOptions adapted = typed.with("stats", stats.toString());
    for (String key : FILE_OPTIONS) {
      String file = typed.inEffect(key, model, System.getenv()).orElse("");
      if (!file.isEmpty()) {
        Path path = resolve(workingDirectory, file);
        if (usersStats.isPresent() && isSameFile(usersStats.get(), path)) {
          throw new BadInputException("stats and " + key + " name the same file, " + file);
        }
        // A comma would end the option.
        if (path.toString().contains(",")) {
          path = Files.createSymbolicLink(scratch.resolve(key), path);
        }
        adapted = adapted.with(key, path.toString());
      }
    }
    options = adapted;
  }

  /** The options for a run in a view. */
  public AgentOptions options() {
    return options;
  }

  /** Reads the run's statistics, and passes them on where the user has asked for them. */
  public Optional<AgentStats> collectStats() throws IOException {
    if (usersStats.isPresent() && Files.exists(stats)) {
      Files.write(usersStats.get(), Files.readAllBytes(stats));
    }
    return AgentStats.read(stats);
  }

  /** Like the agent, expands a tilde, which no shell does in the middle of an option. */
  private static Path resolve(Path workingDirectory, String file) {
    return file.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), file.substring(2))
        : workingDirectory.resolve(file);
  }

  private static boolean isSameFile(Path first, Path second) throws IOException {
    return Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second);
  }

  private static void requireWritable(Path file) {
    Path folder = file.resolveSibling(".");
    if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new BadInputException("stats: cannot write the file " + file);
    }
  }
}
