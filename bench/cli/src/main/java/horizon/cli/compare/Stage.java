package horizon.cli.compare;

import horizon.cli.launch.Jvm;
import horizon.cli.launch.Terminal;
import horizon.cli.scratch.View;
import horizon.cli.scratch.ViewPlanner;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs one JVM after another under equal conditions: the same input, and a fresh view at the same
 * path, so that a model may print its working directory.
 */
final class Stage implements Closeable {
  private final Path scratch;
  private final ViewPlanner plan;
  private final SharedInput input;

  Stage(Path scratch, ViewPlanner plan) throws IOException {
    this.scratch = scratch;
    this.plan = plan;
    // Nobody could answer a prompt that goes to a file.
    InputStream source = Terminal.isStandardInput() ? InputStream.nullInputStream() : System.in;
    input = new SharedInput(source, scratch.resolve("stdin"));
  }

  static Path viewRoot(Path scratch) {
    return scratch.resolve("view");
  }

  /** Runs {@code command}, and leaves its outputs in the scratch folder under {@code name}. */
  Run run(String name, List<String> command) throws IOException, InterruptedException {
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
        Jvm.Exit exit = jvm.await(s -> Terminal.showProgress(name + ": running, " + s + " s"));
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
