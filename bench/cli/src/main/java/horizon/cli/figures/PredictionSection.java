package horizon.cli.figures;

import horizon.cli.launch.Jvm;
import horizon.cli.launch.Terminal;
import horizon.cli.scratch.ScratchFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How well the heuristics predict, on as many networks as there are repetitions. */
final class PredictionSection implements Section {
  private static final String PLOTS = "target/plots";

  /** The engine and the benchmark are kept out of the bundled workloads' folder. */
  private static final List<String> CLASS_PATH =
      List.of(
          "agent/engine/target/classes",
          "bench/prediction/target/classes",
          "wireless-models/target/classes");

  @Override
  public String name() {
    return "prediction";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    Path root = bench.installation().root();
    try (var scratch = new ScratchFolder()) {
      Path cells = scratch.path().resolve("cells");
      Path log = scratch.path().resolve("log");
      List<String> arguments =
          List.of(
              "-cp",
              String.join(File.pathSeparator, CLASS_PATH),
              "horizon.prediction.PredictionBenchmark",
              String.valueOf(bench.repeat()),
              String.valueOf(bench.scale()),
              cells.toAbsolutePath().toString(),
              PLOTS);
      var builder =
          new ProcessBuilder(bench.installation().stock(arguments))
              .directory(root.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      try (Jvm jvm = Jvm.start(builder)) {
        if (jvm.await(s -> Terminal.showProgress("prediction: " + s + " s")).code() != 0) {
          throw new WrongResultException(
              "prediction failed:" + System.lineSeparator() + Files.readString(log));
        }
      }
      return table(Files.readAllLines(cells));
    } finally {
      Terminal.clearProgress();
    }
  }

  private static Table table(List<String> lines) {
    var table =
        new Table(
            "The routing model: at each threshold, the positive rate at the false-positive rate."
                + " Then the processor time of a decision at the slowest threshold, of one while"
                + " the cache is empty, and of learning from an event. Plots are in `"
                + PLOTS
                + "`.",
            lines.get(0).split("\t", -1));
    lines.stream().skip(1).forEach(line -> table.add(line.split("\t", -1)));
    return table;
  }
}
