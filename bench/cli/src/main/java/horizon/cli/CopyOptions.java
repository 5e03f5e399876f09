package horizon.cli;

import horizon.cli.scratch.ViewPlanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say what a run's copy of the current directory holds. */
final class CopyOptions {
  @Option(
      names = "--copy",
      paramLabel = "PATH",
      description = "Also copies PATH, which the model reaches through ../. Repeatable.")
  List<Path> copied = new ArrayList<>();

  @Option(
      names = "--link",
      paramLabel = "PATH",
      description = "Uses the real PATH, unprotected: for large inputs. Repeatable.")
  List<Path> linked = new ArrayList<>();

  ViewPlanner plan() throws IOException {
    return plan(Path.of("").toRealPath());
  }

  /** For runs in a copy of that directory. The options' own paths are from the current one. */
  ViewPlanner plan(Path directory) throws IOException {
    var planner = new ViewPlanner(directory, ViewPlanner.Limit.DEFAULT);
    for (Path path : linked) {
      planner.link(path.toAbsolutePath());
    }
    for (Path path : copied) {
      planner.copy(path.toAbsolutePath());
    }
    return planner;
  }
}
