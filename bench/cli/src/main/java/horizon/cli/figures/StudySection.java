package horizon.cli.figures;

import horizon.cli.launch.Host;
import horizon.cli.launch.Jvm;
import horizon.cli.launch.Terminal;
import horizon.cli.launch.Workload;
import horizon.cli.scratch.ScratchFolder;
import horizon.cli.study.file.Study;
import horizon.cli.study.file.StudyFile;
import horizon.cli.study.run.Workplace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The example study, against the ways in which a shell runs stock for each of its rows. */
final class StudySection implements Section {
  // Each gets the stock command as its arguments. A line of $RUNS has a run's number and
  // parameters.
  private static final String LOOP =
      "while read -r run own; do \"$@\" $own > \"$OUT/$run\" || exit; done < \"$RUNS\"";
  private static final String XARGS =
      "xargs -P\"$CORES\" -I{} sh -c 'line=$1; shift; exec \"$@\" ${line#* } > \"$OUT/${line%% *}\"'"
          + " sh {} \"$@\" < \"$RUNS\"";

  @Override
  public String name() {
    return "study";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    Path root = bench.installation().root();
    Path file = root.resolve("wireless-models/study/study.toml");
    Study study = new StudyFile(file).read();
    List<String> stock =
        bench
            .installation()
            .stock(Workload.MESH.on(Host.SSJ, bench.installation(), List.of()).javaArguments());
    List<List<Double>> seconds = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int round = 0; round < bench.repeat(); round++) {
      try (var scratch = new ScratchFolder()) {
        Path out = scratch.path().resolve("study");
        List<String> horizon = List.of(root + "/horizon", "study", "" + file, "--out", "" + out);
        seconds.get(2).add(time(Bench.withAgentDefaults(horizon), "the study"));
        for (String script : List.of(LOOP, XARGS)) {
          Path printed = Files.createTempDirectory(scratch.path(), "stock");
          ProcessBuilder shell = shell(script, stock, study, printed);
          seconds
              .get(script.equals(LOOP) ? 0 : 1)
              .add(time(shell.directory(file.resolveSibling(".").toFile()), "stock"));
          requireSame(study, printed, out);
        }
      }
    }
    var table =
        new Table(
            "The example study. Every run's output is checked against stock's.",
            "Run by",
            "Time",
            "Speed-up");
    List<String> names =
        List.of("a shell loop over stock", "`xargs -P" + Machine.CORES + "`", "`horizon study`");
    for (int way = 0; way < names.size(); way++) {
      var times = new Series(seconds.get(way));
      double speedUp = new Series(seconds.get(0)).median() / times.median();
      table.add(names.get(way), times.format(1, "s"), "**" + Series.number(speedUp, 2) + "x**");
    }
    return table;
  }

  private static ProcessBuilder shell(String script, List<String> stock, Study study, Path printed)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (int run = 0; run < study.runs(); run++) {
      lines.add(nameOf(run) + " " + String.join(" ", study.fill(study.arguments(), run)));
    }
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    command.addAll(stock);
    var shell = new ProcessBuilder(command);
    shell.environment().put("RUNS", Files.write(printed.resolve("runs"), lines).toString());
    shell.environment().put("OUT", printed.toString());
    shell.environment().put("CORES", "" + Machine.CORES);
    return shell;
  }

  private static double time(ProcessBuilder builder, String title)
      throws IOException, InterruptedException {
    builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    try (Jvm process = Jvm.start(builder)) {
      Jvm.Exit exit = process.await(waited -> Terminal.showProgress(title + ": " + waited + " s"));
      if (exit.code() != 0) {
        throw new WrongResultException(title + ": exit code " + exit.code());
      }
      return exit.seconds();
    } finally {
      Terminal.clearProgress();
    }
  }

  private static void requireSame(Study study, Path printed, Path out) throws IOException {
    for (int run = 0; run < study.runs(); run++) {
      Path own = out.resolve("runs").resolve(nameOf(run)).resolve(Workplace.STDOUT);
      if (Files.mismatch(printed.resolve(nameOf(run)), own) >= 0) {
        throw new WrongResultException("run " + nameOf(run) + ": the output differs from stock's");
      }
    }
  }

  private static String nameOf(int run) {
    return String.format(Locale.ROOT, "%03d", run + 1);
  }
}
