package horizon.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.cli.Outcome;
import horizon.cli.launch.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code horizon study} on this machine, against stock runs in JVMs of their own. */
class StudyIT {
  private static final Installation INSTALLATION = Installation.locate();
  private static final Path TARGET = INSTALLATION.root().resolve("bench/cli/target");
  private static final String CLASS_PATH =
      TARGET.resolve("test-classes") + ":" + TARGET.resolve("lib/*");

  @TempDir Path project;
  @TempDir Path elsewhere;

  @BeforeEach
  void writeInput() throws IOException {
    Files.writeString(project.resolve("input.txt"), "mine");
  }

  private void writeStudy(String settings, String endings) throws IOException {
    Files.writeString(
        project.resolve("study.toml"),
        """
        command = ['-cp', '%s', '-Down={seed}', '%s', '{ending}', '{seed}']
        %s
        [parameters]
        ending = [%s]
        [metrics]
        result = 'result: (\\S+)'
        sum = '^sum: (\\S+)'
        echo = 'ending: (.*)'
        """
            .formatted(CLASS_PATH, Unruly.class.getName(), settings, endings));
  }

  private Outcome study(String options) throws Exception {
    return Outcome.ofPackagedCommand(project, ("study study.toml --out out " + options).split(" "));
  }

  private List<CSVRecord> rows(String file) throws IOException {
    try (var reader = Files.newBufferedReader(project.resolve("out/" + file))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords();
    }
  }

  private List<String> journal() throws IOException {
    Path file = project.resolve("out/journal.jsonl");
    String text = Files.exists(file) ? Files.readString(file) : "";
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().skip(1).toList();
  }

  private String stockResult(String seed) throws Exception {
    Path folder = Files.createTempDirectory(elsewhere, "stock");
    Files.writeString(folder.resolve("input.txt"), "mine");
    List<String> command =
        INSTALLATION.stock(
            List.of(
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                CLASS_PATH,
                "-Down=" + seed,
                Unruly.class.getName(),
                "plain",
                seed));
    Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
    process.getOutputStream().close();
    return Outcome.of(process).out().replaceFirst("(?s).*result: (\\S+).*", "$1");
  }

  @Test
  void runsThatShareAJvmEachGiveWhatStockGivesHoweverTheyEnd() throws Exception {
    String text = "=1+1; $(touch x) \"q\", {seed} <b>";
    writeStudy(
        "replications = 2", "'exit', 'hook', 'close', 'thread', 'daemon', '" + text + "', 'halt'");

    Outcome outcome = study("--cores 1");

    assertThat(outcome.code()).as(outcome.toString()).isZero();
    assertThat(outcome.err()).contains("of 14 runs done", "left");
    List<CSVRecord> rows = rows("results.csv");
    assertThat(rows).hasSize(14);
    for (int replication = 0; replication < 2; replication++) {
      String expected = stockResult(rows.get(replication).get("seed"));
      for (int row = replication; row < rows.size(); row += 2) {
        assertThat(rows.get(row).get("result")).as("row %d", row).isEqualTo(expected);
      }
    }
    assertThat(rows.get(0).get("sum")).isNotEqualTo(rows.get(1).get("sum"));
    assertThat(List.of(rows.get(10).get("ending"), rows.get(10).get("echo")))
        .containsOnly("'" + text);
    assertThat(journal()).allMatch(line -> line.contains("\"sharedJvm\":true"));
    assertThat(project.resolve("input.txt")).hasContent("mine");
    assertThat(project.resolve("out/runs/02/files/input.txt")).hasContent("minechanged");
    assertThat(project.resolve("out/runs/02/files/made/output.txt")).exists();
    assertThat(project.resolve("out/runs/02/stdout.txt")).content().hasLineCount(4);
    assertThat(project.resolve("out/running")).doesNotExist();
    assertThat(project.resolve("out/plots.html")).content().contains("<svg").doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource({
    "threads stdin child lock logger temporary stealth monitor, 0",
    "logging, 0",
    "pool, 1",
    "stderr, 2"
  })
  void whatOutlivesARunIsAsNewForTheNext(String parts, int doneAgain) throws Exception {
    Files.writeString(
        project.resolve("study.toml"),
        """
        command = ['-cp', '%s', '%s', '{part}', '{replication}']
        replications = 2
        timeout = 30
        [parameters]
        part = ['%s']
        [metrics]
        new = 'new: (.*)'
        """
            .formatted(CLASS_PATH, Intrusive.class.getName(), parts.replace(" ", "', '")));
    Outcome outcome = study("--cores 1");

    assertThat(outcome.code()).as(outcome.toString()).isZero();
    assertThat(rows("results.csv")).isNotEmpty().allMatch(row -> row.get("new").equals("true"));
    assertThat(journal().stream().filter(line -> line.contains("\"sharedJvm\":false")))
        .hasSize(doneAgain);
    try (var kept = Files.walk(project.resolve("out"))) {
      assertThat(kept).noneMatch(file -> file.endsWith("scratch.tmp"));
    }
  }

  @Test
  void failedRunsAreRecordedWithTheirOutputAndTheRestGoOn() throws Exception {
    writeStudy("timeout = 8", "'hang', 'throw', 'exit3', 'silent', 'escape', 'plain'");

    assertThat(study("--cores 2").code()).isEqualTo(1);

    List<CSVRecord> rows = rows("results.csv");
    assertThat(rows.stream().map(row -> row.get("problem")))
        .containsExactly(
            "passed its time limit", "exit code 1", "exit code 3", "printed no sum", "", "");
    assertThat(rows.get(4).get("result")).as("a model that needs its own JVM").isEqualTo("true");
    assertThat(project.resolve("out/runs/1/stdout.txt")).content().contains("ending: hang");
    assertThat(project.resolve("out/runs/2/stderr.txt")).content().contains("boom");
  }

  @Test
  @Timeout(300)
  void afterKillsNoFinishedRunIsLostOrDoneAgain() throws Exception {
    writeStudy("replications = 40", "'thread'");
    var random = new SplittableRandom(1);
    List<ProcessHandle> orphans = new ArrayList<>();
    List<String> finished = List.of();
    for (int kill = 0; kill < 2; kill++) {
      Process process =
          Outcome.startPackagedCommand(project, "study", "study.toml", "--out", "out");
      while (journal().size() < finished.size() + 2 && process.isAlive()) {
        Thread.sleep(10);
      }
      Thread.sleep(random.nextInt(150));
      orphans.addAll(process.descendants().toList());
      process.destroyForcibly().waitFor();
      assertThat(journal()).containsAll(finished);
      finished = journal();
    }

    Outcome outcome = study("");

    assertThat(outcome.out()).contains("Resuming: " + (40 - finished.size()) + " of 40");
    assertThat(journal()).hasSize(40).containsAll(finished);
    assertThat(rows("results.csv").stream().map(row -> row.get("seed")).distinct()).hasSize(40);
    assertThat(orphans).isNotEmpty().allMatch(orphan -> orphan.info().command().isEmpty());
  }

  @Test
  void aLastRunThatHasTheCoresToItselfGetsThreadsAndTheProfile() throws Exception {
    Files.writeString(
        project.resolve("study.toml"),
        """
        workload = "mesh"
        agent = "sync=local"
        arguments = ["nodes=9", "seconds=10"]
        [parameters]
        speed = 5
        [metrics]
        delivered = 'delivered +([\\d.]+)%'
        """);

    assertThat(study("--cores 2").code()).isZero();

    assertThat(journal()).singleElement().asString().contains("\"threads\":2");
    assertThat(project.resolve("out/learned.profile")).isNotEmptyFile();
    assertThat(project.resolve("out/runs/1/stdout.txt"))
        .content()
        .contains("seed " + rows("results.csv").get(0).get("seed"));
  }
}
