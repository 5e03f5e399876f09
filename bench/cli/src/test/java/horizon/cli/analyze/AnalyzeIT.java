package horizon.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horizon.cli.Outcome;
import horizon.cli.launch.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code horizon analyze} with the packaged agent. Nothing here depends on how fast runs are. */
class AnalyzeIT {
  private static final Path CLI = Installation.locate().root().resolve("bench/cli");

  @TempDir Path project;

  private Outcome horizon(String words, String... more) throws Exception {
    List<String> arguments = new ArrayList<>(List.of(words.split(" ")));
    arguments.addAll(List.of(more));
    Outcome outcome = Outcome.ofPackagedCommand(project, arguments.toArray(String[]::new));
    assertThat(outcome.code()).as(outcome.toString()).isZero();
    return outcome;
  }

  private Outcome onDepot(String words, String... modelArguments) throws Exception {
    String classPath = CLI.resolve("target/test-classes") + ":" + CLI.resolve("target/lib/*");
    List<String> java = new ArrayList<>(List.of("--", "-cp", classPath, Depot.class.getName()));
    java.addAll(List.of(modelArguments));
    return horizon(words, java.toArray(String[]::new));
  }

  private JsonObject summary(String folder) throws IOException {
    return JsonParser.parseString(Files.readString(project.resolve(folder + "/summary.json")))
        .getAsJsonObject();
  }

  private static String lineMarked(String mark) throws IOException {
    List<String> lines =
        Files.readAllLines(CLI.resolve("src/test/java/horizon/cli/analyze/Depot.java"));
    String marked = lines.stream().filter(line -> line.endsWith("// " + mark)).findAny().get();
    return "Depot$Tour.actions(Depot.java:" + (lines.indexOf(marked) + 1) + ")";
  }

  private static void assertFinds(List<String> findings, String what, String mark)
      throws IOException {
    String place = lineMarked(mark);
    assertThat(findings).anySatisfy(finding -> assertThat(finding).contains(what, place));
  }

  @Test
  void itNamesWhatIsSharedByLineAndItsSuggestionsRunInParallel() throws Exception {
    Path result = Files.writeString(project.resolve("result.txt"), "mine");

    onDepot("analyze --solve 0 --out out", "shares");

    assertThat(result).hasContent("mine");
    List<String> findings =
        summary("out").getAsJsonArray("findings").asList().stream()
            .map(JsonElement::toString)
            .toList();
    assertFinds(findings, "Depot.latest", "conflict");
    assertFinds(findings, "Tally.average()", "ordered");
    assertFinds(findings, "ByteBuffer.putLong()", "untracked");
    assertThat(project.resolve("out/durations.properties"))
        .content()
        .contains("OBSERVED, NOT PROVEN", "Tour.unit = truck\n", "Tour.duration = 0.25\n")
        .containsPattern("SHARES .*Depot.latest");
    String ported = "isolation=declared,sync=barrier,threads=2,durations=out/durations.properties";
    assertThat(onDepot("compare --agent " + ported).out())
        .contains("identical")
        .containsPattern("of which [1-9]\\d* overlapped");
  }

  @Test
  void aTraceInOrderHasEachEventsDurationAndIsSolved() throws Exception {
    horizon("run --agent sync=sequential,trace=q.trace queueing ttl=3 cost=100us");
    Outcome outcome = horizon("analyze --solve 2 --threads 3 q.trace");

    assertThat(outcome.out()).contains("210 events", "verdict", "report.html");
    JsonObject summary = summary("horizon-analysis");
    assertThat(summary.getAsJsonObject("predictedSpeedup").keySet())
        .containsExactly("1", "2", "3", "4", "8", "16", "32", "64");
    assertThat(summary.getAsJsonObject("concurrency").get("meanDuration").getAsDouble())
        .isBetween(0.08e9, 0.12e9);
    JsonObject optimum = summary.getAsJsonObject("optimalSchedule");
    assertThat(optimum.get("relaxation2Seconds").getAsDouble())
        .isPositive()
        .isLessThanOrEqualTo(optimum.get("seconds").getAsDouble());
  }

  @Test
  void aModelThatDoesNotStartIsNotAnalysed() throws Exception {
    Outcome outcome = Outcome.ofPackagedCommand(project, "analyze", "--", "NoSuchMain");
    assertThat(outcome.code()).isEqualTo(4);
    assertThat(outcome.err()).contains("ran no event", "NoSuchMain");
    assertThat(project).isEmptyDirectory();
  }
}
