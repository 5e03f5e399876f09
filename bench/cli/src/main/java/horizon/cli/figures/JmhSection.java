package horizon.cli.figures;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.Host;
import horizon.cli.launch.Jvm;
import horizon.cli.launch.Terminal;
import horizon.cli.scratch.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The JMH benchmarks of the engine's hot path. JMH's forks inherit the agent from its launcher. */
final class JmhSection implements Section {
  private static final List<String> AGENT_OPTIONS =
      List.of("sync=auto,isolation=declared", "sync=barrier,isolation=declared");

  @Override
  public String name() {
    return "jmh";
  }

  @Override
  public Table measure(Bench bench) throws IOException, InterruptedException {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    try (var scratch = new ScratchFolder()) {
      Path results = scratch.path().resolve("results.json");
      String iteration = Math.max(1, Math.round(1000 * bench.scale())) + "ms";
      List<String> jmh =
          bench
              .installation()
              .bundled(
                  Host.SSJ,
                  "org.openjdk.jmh.Main",
                  List.of(
                      "-foe",
                      "true",
                      "-w",
                      iteration,
                      "-r",
                      iteration,
                      "-i",
                      String.valueOf(bench.repeat()),
                      "-rf",
                      "json",
                      "-rff",
                      results.toString()));
      addColumn(bench.installation().stock(jmh), "stock", results, rows);
      for (String options : AGENT_OPTIONS) {
        addColumn(
            bench.installation().underAgent(AgentOptions.parse(options), jmh),
            options,
            results,
            rows);
      }
    } finally {
      Terminal.clearProgress();
    }
    var table =
        new Table(
            "JMH: the mean time per event of 110 units whose handlers do nothing else.",
            "Each event",
            "Stock",
            "`auto`",
            "`barrier`");
    rows.values().forEach(row -> table.add(row.toArray(String[]::new)));
    return table;
  }

  private static void addColumn(
      List<String> command, String title, Path results, Map<String, List<String>> rows)
      throws IOException, InterruptedException {
    Path log = results.resolveSibling("log");
    var builder =
        Bench.withAgentDefaults(command).redirectErrorStream(true).redirectOutput(log.toFile());

    try (Jvm jvm = Jvm.start(builder)) {
      if (jvm.await(s -> Terminal.showProgress("JMH, " + title + ": " + s + " s")).code() != 0) {
        throw new WrongResultException(
            "JMH failed:" + System.lineSeparator() + Files.readString(log));
      }
    }
    for (JsonElement element : JsonParser.parseString(Files.readString(results)).getAsJsonArray()) {
      JsonObject result = element.getAsJsonObject();
      double nanos = result.getAsJsonObject("primaryMetric").get("score").getAsDouble();
      rows.computeIfAbsent(
              result.get("benchmark").getAsString(),
              name -> new ArrayList<>(List.of(inWords(name))))
          .add(Series.number(nanos, 0) + " ns");
    }
  }

  /** Turns {@code Some.class.readsTally} into "reads tally". */
  private static String inWords(String benchmark) {
    String method = benchmark.substring(benchmark.lastIndexOf('.') + 1);
    return method.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
