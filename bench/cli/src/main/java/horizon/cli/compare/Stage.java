package horizon.cli.compare;

import horizon.cli.launch.Jvm;
import horizon.cli.launch.Model;
import horizon.cli.launch.SharedInput;
import horizon.cli.launch.Terminal;
import horizon.cli.scratch.PathArguments;
import horizon.cli.scratch.View;
import horizon.cli.scratch.ViewPlanner;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;

/**
 * Runs one JVM after another under equal conditions: the same input, and a fresh view at the same
 * path, so that a model may print its working directory.
 */
public final class Stage implements Closeable {
  private final Path scratch;
  private final ViewPlanner plan;
  private final SharedInput input;

  public Stage(Path scratch, ViewPlanner plan) throws IOException {
    this.scratch = scratch;
    this.plan = plan;
    // Nobody could answer a prompt that goes to a file.
    InputStream source = Terminal.isStandardInput() ? InputStream.nullInputStream() : System.in;
    input = new SharedInput(source, scratch.resolve("stdin"));
  }

  /**
   * The model's java arguments as they are in a view, which then holds the files that they name.
   */
  public static List<String> argumentsOf(
      Model model, ViewPlanner plan, Path scratch, Consumer<List<String>> whenRedirected)
      throws IOException {
    if (model.bundled()) {
      return model.javaArguments();
    }
    var paths = new PathArguments(plan, viewRoot(scratch));
    paths.includeRelative(System.getenv().getOrDefault("CLASSPATH", ""));
    List<String> arguments = paths.adapt(model.javaArguments());
    whenRedirected.accept(paths.redirected());
    return arguments;
  }

  private static Path viewRoot(Path scratch) {
    return scratch.resolve("view");
  }

  /** Runs {@code command}, and leaves its outputs in the scratch folder under {@code name}. */
  Run run(String name, List<String> command) throws IOException, InterruptedException {
    return run(name, command, seconds -> false);
  }

  /** The same for a run that is stopped once it has gone on for enough seconds. */
  public Run run(String name, List<String> command, LongPredicate isLongEnough)
      throws IOException, InterruptedException {
    Path outputs = Files.createDirectory(scratch.resolve(name));
    Path stdout = outputs.resolve("stdout");
    Path stderr = outputs.resolve("stderr");
    Terminal.showProgress(name + ": copying files");
    try (View view = View.create(viewRoot(scratch), plan)) {
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(view.workingDirectory().toFile())
              .redirectOutput(stdout.toFile())
              .redirectError(stderr.toFile());
      builder.environment().put("PWD", view.workingDirectory().toString());
      try (Jvm jvm = Jvm.start(builder)) {
        input.feed(jvm.standardInput());
        Jvm.Exit exit =
            jvm.await(s -> Terminal.showProgress(name + ": running, " + s + " s"), isLongEnough);
        return new Run(exit, stdout, stderr, view.collectChanges(outputs));
      }
    } finally {
      Terminal.clearProgress();
    }
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
