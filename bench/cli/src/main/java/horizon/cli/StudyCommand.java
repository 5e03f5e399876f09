package horizon.cli;

import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Terminal;
import horizon.cli.scratch.ViewPlanner;
import horizon.cli.study.Agenda;
import horizon.cli.study.Backend;
import horizon.cli.study.LocalBackend;
import horizon.cli.study.Setting;
import horizon.cli.study.file.Study;
import horizon.cli.study.file.StudyFile;
import horizon.cli.study.store.Result;
import horizon.cli.study.store.StudyFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "study",
    description = "Runs a model for each combination of parameters and seeds, or resumes that.")
final class StudyCommand implements Callable<Integer> {
  private static final int MOST_CORES = 1024;

  @Parameters(paramLabel = "FILE", description = "The study file.")
  Path file = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "For the results.")
  Path out = Path.of("");

  @Option(names = "--cores", paramLabel = "N", description = "The cores to use (default: all).")
  @Nullable Integer cores;

  @Option(names = "--master", paramLabel = "URL", description = "Runs it on Apache Spark.")
  @Nullable String master;

  @Option(names = "--retry-failed", description = "Runs the failed runs again too.")
  boolean retriesFailed;

  @Option(names = "--fresh-jvms", description = "Starts a JVM for each run, however short.")
  boolean startsFreshJvms;

  @Mixin CopyOptions copies = new CopyOptions();
  @Spec CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() throws IOException, InterruptedException {
    var source = new StudyFile(file);
    Study study = source.read();
    Backend backend = backend();
    ViewPlanner plan = copies.plan(Setting.directoryOf(file, study));
    plan.leaveOut(StudyFolder::isStudys);
    Setting setting = Setting.of(source, study, plan, !startsFreshJvms);
    if (study.replications() > 1 && !study.uses(Study.SEED) && !study.uses(Study.REPLICATION)) {
      command
          .commandLine()
          .getErr()
          .println("horizon: no argument has {seed}, so the replications get the same arguments");
    }
    try (var folder = new StudyFolder(out, String.valueOf(file.getFileName()), study)) {
      var agenda = new Agenda(setting, folder, retriesFailed);
      PrintWriter printed = command.commandLine().getOut();
      if (agenda.size() < study.runs()) {
        printed.printf(
            Locale.ROOT, "Resuming: %,d of %,d runs are left.%n", agenda.size(), study.runs());
      }
      List<Path> written;
      try {
        if (agenda.size() > 0) {
          backend.run(setting, agenda);
        }
      } finally {
        Terminal.clearProgress();
        // An interrupted thread could not write.
        Thread.interrupted();
        written = folder.publish();
      }
      return report(folder, written, printed);
    }
  }

  private Backend backend() {
    if (cores != null && (master != null || cores < 1 || cores > MOST_CORES)) {
      throw new BadInputException("--cores is from 1 to " + MOST_CORES + ", and not for Spark");
    }
    if (master == null) {
      return new LocalBackend(cores != null ? cores : Runtime.getRuntime().availableProcessors());
    }
    try {
      return Class.forName("horizon.spark.SparkBackend")
          .asSubclass(Backend.class)
          .getConstructor(String.class)
          .newInstance(master);
    } catch (ReflectiveOperationException e) {
      throw new BadInputException("--master needs Spark, which only the horizon script adds: " + e);
    }
  }

  private static int report(StudyFolder folder, List<Path> written, PrintWriter printed) {
    List<Result> results = folder.results();
    List<Result> failed = results.stream().filter(result -> !result.isOk()).toList();
    printed.printf(
        Locale.ROOT,
        "%,d runs succeeded, and %,d failed.%n",
        results.size() - failed.size(),
        failed.size());
    if (!failed.isEmpty()) {
      Result first = failed.get(0);
      printed.printf(
          "The first that failed (%s) has its output in %s%n",
          first.problem().replaceAll("\\p{Cc}", " "), folder.outputsOf(first.run() - 1));
    }
    written.forEach(path -> printed.println("Wrote " + path));
    return failed.isEmpty() ? ExitCode.SUCCESS : ExitCode.RUNS_FAILED;
  }
}
