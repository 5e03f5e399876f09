package horizon.cli.partition;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Jvm;
import horizon.cli.launch.SharedInput;
import horizon.cli.launch.Terminal;
import horizon.cli.scratch.ScratchFolder;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A program that stands for all JVMs of a run, with one input, one output and one exit code. So
 * {@code run}, {@code compare} and {@code figures} start it as they would a single JVM.
 */
public final class Conductor {
  private static final int BAD_INPUT = 2;

  /** The agent's code for a JVM that ends because the run has failed. */
  private static final int RUN_FAILED = 3;

  /** After a failure, the time for the other JVMs to name the cause and end by themselves. */
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(3);

  private static final int LOOK_MILLIS = 10;

  private final Outputs outputs;
  private final List<Jvm> jvms = new ArrayList<>();
  private volatile boolean isExiting;

  private Conductor(Outputs outputs) {
    this.outputs = outputs;
  }

  /** The command that runs a model in so many JVMs. */
  public static List<String> command(
      Installation installation, int jvms, AgentOptions options, List<String> javaArguments) {
    if (jvms == 1) {
      return installation.underAgent(options, javaArguments);
    }
    List<String> arguments =
        new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    arguments.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    arguments.addAll(List.of("-cp", installation.commandClassPath(), Conductor.class.getName()));
    arguments.addAll(List.of("" + ProcessHandle.current().pid(), "" + jvms, options.toString()));
    arguments.add(Terminal.isStandardInput() ? "no-input" : "input");
    arguments.addAll(javaArguments);
    return installation.stock(arguments);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    var scratch = new ScratchFolder();
    var conductor = new Conductor(new Outputs(scratch.path()));
    // After a kill, for which no hook runs, each JVM notices by itself that this one has gone.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> conductor.cleanUp(scratch)));
    var lineup =
        new Lineup(
            Integer.parseInt(arguments[1]),
            AgentOptions.parse(arguments[2]),
            List.of(arguments).subList(4, arguments.length),
            scratch.path());
    InputStream source = arguments[3].equals("input") ? System.in : InputStream.nullInputStream();
    var input = new SharedInput(source, scratch.path().resolve("stdin"));
    System.exit(conductor.run(lineup, input, Long.parseLong(arguments[0])));
  }

  private int run(Lineup lineup, SharedInput input, long parent)
      throws IOException, InterruptedException {
    int stoppedFor;
    try {
      for (int jvm = 0; jvm < lineup.size(); jvm++) {
        var builder = new ProcessBuilder(lineup.command(jvm));
        synchronized (jvms) {
          if (isExiting) {
            return RUN_FAILED;
          }
          jvms.add(outputs.start(jvm, builder));
        }
        input.feed(jvms.get(jvm).standardInput());
      }
      stoppedFor = awaitAll(lineup.stats(), parent);
    } finally {
      killAll();
    }
    if (isExiting) {
      return RUN_FAILED;
    }
    int code = stoppedFor < 0 ? exitCode() : codeOf(stoppedFor);
    outputs.print(lineup.size(), code != 0);
    if (stoppedFor >= 0 && code != RUN_FAILED) {
      System.err.printf(
          "horizon: JVM %d has exited with code %d, so the others were stopped.%n",
          stoppedFor, code);
    }
    boolean hasPartitions = lineup.stats().merge();
    if (code == 0 && !hasPartitions) {
      System.err.println("horizon: leave out --partitions: the model made no Partitions.");
      return BAD_INPUT;
    }
    return code;
  }

  /** Returns the JVM for whose failure the others must be stopped; -1 if all have ended. */
  private int awaitAll(Statistics stats, long parent) throws IOException, InterruptedException {
    int failed = -1;
    long failedAt = 0;
    while (jvms.stream().anyMatch(Jvm::isAlive) && isChildOf(parent)) {
      Thread.sleep(LOOK_MILLIS);
      if (failed < 0) {
        failed = firstToBreakRun(stats);
        failedAt = System.nanoTime();
      } else if (System.nanoTime() - failedAt > GRACE_NANOS) {
        return failed;
      }
    }
    return -1;
  }

  /** A model may exit with any code once its run is over, and the others may still be writing. */
  private int firstToBreakRun(Statistics stats) throws IOException {
    for (int jvm = 0; jvm < jvms.size(); jvm++) {
      if (!jvms.get(jvm).isAlive()
          && codeOf(jvm) != 0
          && (codeOf(jvm) == RUN_FAILED || !stats.hasFinishedARun(jvm))) {
        return jvm;
      }
    }
    return -1;
  }

  /** A JVM's own failure says more than the others' being told of it. */
  private int exitCode() {
    int worst = 0;
    for (int jvm = 0; jvm < jvms.size(); jvm++) {
      if (codeOf(jvm) != 0 && (worst == 0 || worst == RUN_FAILED)) {
        worst = codeOf(jvm);
      }
    }
    return worst;
  }

  private int codeOf(int jvm) {
    return jvms.get(jvm).exitCode();
  }

  private static boolean isChildOf(long pid) {
    return ProcessHandle.current().parent().filter(parent -> parent.pid() == pid).isPresent();
  }

  private void cleanUp(ScratchFolder scratch) {
    isExiting = true;
    killAll();
    try (scratch) {
      // It may say why the run had to be stopped.
      outputs.print(jvms.size(), true);
    } catch (IOException e) {
      System.err.println("horizon: cannot clear " + scratch.path() + ": " + e.getMessage());
    }
  }

  private void killAll() {
    synchronized (jvms) {
      jvms.forEach(Jvm::kill);
    }
  }
}
