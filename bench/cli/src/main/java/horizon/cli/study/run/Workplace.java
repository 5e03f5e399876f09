package horizon.cli.study.run;

import horizon.cli.scratch.ScratchFolder;
import horizon.cli.scratch.View;
import horizon.cli.scratch.ViewPlanner;
import horizon.runner.Protocol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One core's place: a copy of the model's files, which each run finds as it was, and a JVM. */
public final class Workplace implements AutoCloseable {
  public static final String STDOUT = "stdout.txt";
  public static final String STDERR = "stderr.txt";

  private static final String TEMPORARY = "tmp";

  /** The exit codes of SIGHUP, SIGINT, SIGKILL and SIGTERM. */
  private static final List<Integer> KILLED = List.of(129, 130, 137, 143);

  private static final long KILL_PAUSE_MILLIS = 1000;

  private final Launcher launcher;
  private final ViewPlanner plan;
  private final Path folder;
  private final View view;
  private @Nullable SharedJvm jvm;

  /** Makes {@code folder}, which the caller deletes. */
  public Workplace(Launcher launcher, ViewPlanner plan, Path folder)
      throws IOException, InterruptedException {
    this.launcher = launcher;
    this.plan = plan;
    this.folder = Files.createDirectories(folder);
    view = View.create(folder.resolve("view"), plan);
  }

  /** Leaves the run's output and files in the folder {@code outputs}, whatever that held. */
  public Ending run(Order order, Path outputs) throws IOException, InterruptedException {
    int threads = launcher.threadsFor(order);
    Optional<JavaCommand.Shared> shared =
        launcher.sharesJvm(threads)
            ? new JavaCommand(order.javaArguments()).shared(view.workingDirectory())
            : Optional.empty();
    Ending ending = shared.isPresent() ? runShared(order, shared.get(), outputs) : null;
    if (ending == null) {
      ending = runAlone(order, threads, outputs);
      if (shared.isPresent() && ending.exitCode() == 0) {
        launcher.doubtSharing(false);
      }
    }
    if (!ending.timedOut() && KILLED.contains(ending.exitCode())) {
      // If the study is being killed too, that must not pass for the run's result.
      Thread.sleep(KILL_PAUSE_MILLIS);
      ending = runAlone(order, threads, outputs);
    }
    launcher.took(ending.seconds());
    return ending;
  }

  /** Null if the run is to be done again in a JVM of its own. */
  private @Nullable Ending runShared(Order order, JavaCommand.Shared command, Path outputs)
      throws IOException, InterruptedException {
    long began = prepare(outputs);
    if (jvm == null || !jvm.takes(command)) {
      close();
      jvm = new SharedJvm(launcher, command, this, folder.resolve(STDOUT));
    }
    SharedJvm.Reply reply = jvm.run(command, outputs, launcher.timeoutSeconds());
    if (reply.flags() != 0) {
      close();
    } else {
      jvm.took(order, secondsSince(began));
    }
    var ending = new Ending(reply.exitCode(), reply.timedOut(), secondsSince(began), 1, true);
    view.restore(plan, outputs);
    if (reply.has(Protocol.ESCAPED)) {
      launcher.doubtSharing(true);
    }
    return reply.has(Protocol.ESCAPED | Protocol.SUSPECT) ? null : ending;
  }

  private Ending runAlone(Order order, int threads, Path outputs)
      throws IOException, InterruptedException {
    close();
    long began = prepare(outputs);
    Process process =
        builder(threads, order.javaArguments())
            .redirectOutput(outputs.resolve(STDOUT).toFile())
            .redirectError(outputs.resolve(STDERR).toFile())
            .start();
    boolean isInTime;
    try {
      process.getOutputStream().close();
      isInTime = Child.await(process.onExit(), launcher.timeoutSeconds());
    } finally {
      Child.kill(process);
    }
    var ending = new Ending(process.exitValue(), !isInTime, secondsSince(began), threads, false);
    view.restore(plan, outputs);
    return ending;
  }

  /** A JVM that works here. The study file alone sets its agent's options. */
  ProcessBuilder builder(int threads, List<String> javaArguments) {
    List<String> arguments = new ArrayList<>(javaArguments);
    arguments.add(0, "-Djava.io.tmpdir=" + folder.resolve(TEMPORARY));
    Path directory = view.workingDirectory();
    var builder =
        new ProcessBuilder(launcher.command(threads, arguments)).directory(directory.toFile());
    builder.environment().put("PWD", directory.toString());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("HORIZON_(SYNC|THREADS|ISOLATION|TRACE|STATS|PROFILE)"));
    return builder;
  }

  private long prepare(Path outputs) throws IOException {
    for (Path emptied : List.of(outputs, folder.resolve(TEMPORARY))) {
      ScratchFolder.deleteTree(emptied);
      Files.createDirectories(emptied);
    }
    return System.nanoTime();
  }

  private static double secondsSince(long began) {
    return (double) (System.nanoTime() - began) / 1e9;
  }

  /** Ends its JVM. It starts another if it is used again. */
  @Override
  public void close() {
    if (jvm != null) {
      jvm.close();
      jvm = null;
    }
  }
}
