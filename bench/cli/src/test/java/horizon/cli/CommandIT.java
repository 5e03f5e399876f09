package horizon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import horizon.cli.launch.Installation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged command and agent, in real JVMs. Their standard input is a pipe that stays open. */
class CommandIT {
  private static final Installation INSTALLATION = Installation.locate();
  private static final Path TARGET = INSTALLATION.root().resolve("bench/cli/target");

  @TempDir Path home;
  @TempDir Path temporary;
  private Path project;

  @BeforeEach
  void createProject() throws IOException {
    project = Files.createDirectory(home.resolve("my project"));
    Path classes = Files.createDirectories(project.resolve("classes/horizon/cli"));
    try (DirectoryStream<Path> compiled =
        Files.newDirectoryStream(TARGET.resolve("test-classes/horizon/cli"), "ScriptedModel*")) {
      for (Path file : compiled) {
        Files.copy(file, classes.resolve(file.getFileName()));
      }
    }
  }

  private Process start(List<String> arguments) throws IOException {
    String classPath = TARGET.resolve("horizon-cli.jar") + ":" + TARGET.resolve("lib/*");
    List<String> java =
        new ArrayList<>(
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                classPath,
                Main.class.getName()));
    java.addAll(arguments);
    return new ProcessBuilder(INSTALLATION.stock(java)).directory(project.toFile()).start();
  }

  private Outcome horizon(String words) throws Exception {
    return Outcome.of(start(List.of(words.split(" "))));
  }

  @Test
  void aComparedRunsTraceIsExportedInParts() throws Exception {
    assertThat(horizon("compare --agent trace=run.trace queueing cost=0us").out())
        .contains("identical");
    assertThat(horizon("export run.trace first.json --events 1000").out())
        .contains("1,000 events", "--skip 1000");
    assertThat(horizon("export run.trace rest.json --skip 1000").out())
        .contains("610 events")
        .hasLineCount(1);
    assertThat(project.resolve("rest.json")).content().contains("ServiceEvent", "\"1.1610\"");
    assertThat(horizon("export run.trace run.trace").code()).isEqualTo(ExitCode.BAD_INPUT);
  }

  private Process startScript(String words, String... steps) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(words.split(" ")));
    arguments.addAll(
        List.of("--", "-cp", "classes:" + TARGET.resolve("lib/*"), ScriptedModel.class.getName()));
    arguments.addAll(List.of(steps));
    return start(arguments);
  }

  private Outcome script(String words, String... steps) throws Exception {
    return Outcome.of(startScript(words, steps));
  }

  private void assertIdentical(Outcome outcome) {
    assertThat(outcome.code()).as(outcome.toString()).isZero();
    assertThat(outcome.out()).contains("identical");
    assertThat(temporary).isEmptyDirectory();
  }

  private static void assertFails(Outcome outcome, int code, String... words) {
    assertThat(outcome.code()).as(outcome.toString()).isEqualTo(code);
    assertThat(outcome.out() + outcome.err()).contains(words).doesNotContain("identical");
  }

  private static Path keptFolder(Outcome outcome) {
    return Path.of(outcome.out().replaceFirst("(?s).*kept in ", "").strip());
  }

  @Test
  void overlapsTheEventsOfAMeshFromTheUsersEdgeList() throws Exception {
    Files.writeString(project.resolve("ring.txt"), "1 2\n2 3\n3 4\n4 5\n5 6\n6 1\n");
    Outcome outcome =
        horizon(
            "compare mesh topology=ring.txt rate=50 seconds=5 --agent sync=optimistic,threads=2");
    assertIdentical(outcome);
    assertThat(outcome.out())
        .containsPattern("of which [1-9][\\d,]* overlapped")
        .doesNotContain("isolation=declared");
  }

  @Test
  void comparesABundledWorkloadAndHonoursTheUsersStatsFile() throws Exception {
    Outcome outcome =
        horizon("compare phold events=2000 --agent sync=barrier,threads=2,stats=stats.json");
    assertIdentical(outcome);
    assertThat(outcome.out())
        .contains("speed-up", "isolation=declared,sync=barrier,threads=2")
        .containsPattern("events +2,\\d{3} on");
    assertThat(project.resolve("stats.json")).content().contains("\"overlapped\"");
  }

  @ParameterizedTest
  @CsvSource({"null, declared", "legacy, checked"})
  void onlyPortedWorkloadsRunWithoutTheGuard(String workload, String isolation) throws Exception {
    assertThat(horizon("run --agent stats=stats.json " + workload + " events=1").code()).isZero();
    assertThat(project.resolve("stats.json")).content().contains("\"isolation\": \"" + isolation);
  }

  @Test
  void theModelFindsItsInputsAndTouchesNoneOfTheUsersFiles() throws Exception {
    List<Path> files =
        List.of(
            project.resolve("log"),
            project.resolve("old"),
            home.resolve("in"),
            home.resolve("out"));
    for (Path file : files) {
      Files.writeString(file, "mine");
    }
    Files.writeString(project.resolve("durations"), "# none\n");
    Outcome outcome =
        script(
            "compare --agent durations=durations",
            "cwd",
            "append=log=more",
            "read=log",
            "delete=old",
            "read=../in",
            "append=../in=more",
            "append=" + home.resolve("out") + "=more",
            "append=new=more");
    assertIdentical(outcome);
    assertThat(outcome.out()).contains("5 changed");
    assertThat(files).allSatisfy(file -> assertThat(file).hasContent("mine"));
    assertThat(project.resolve("new")).doesNotExist();
  }

  @Test
  void aDifferenceIsShownAndEveryRunsOutputKept() throws Exception {
    Process process = startScript("compare", "stdin", "mean SIDE");
    try (OutputStream input = process.getOutputStream()) {
      input.write("typed\n".getBytes(UTF_8));
    }
    Outcome outcome = Outcome.of(process);
    assertFails(outcome, ExitCode.DIFFERENT, "standard output, line 2", "mean 0", "mean 1");
    assertThat(keptFolder(outcome).resolve("stock/stdout")).hasContent("typed\nmean 0");
    assertThat(keptFolder(outcome).resolve("agent/stdout")).hasContent("typed\nmean 1");
  }

  @Test
  void findsADifferenceOnStandardError() throws Exception {
    assertFails(script("compare", "warn=SIDE"), ExitCode.DIFFERENT, "standard error, line 1");
  }

  @Test
  void findsADifferenceInAFile() throws Exception {
    Outcome outcome = script("compare", "append=result.csv=SIDE");
    assertFails(outcome, ExitCode.DIFFERENT, "file result.csv, line 1");
    assertThat(keptFolder(outcome).resolve("agent/files/result.csv")).hasContent("1");
  }

  @Test
  void findsAFileThatOnlyOneRunWrote() throws Exception {
    assertFails(script("compare", "append=fSIDE=x"), ExitCode.DIFFERENT, "file f0", "not written");
  }

  @Test
  void findsADifferenceInTheExitCode() throws Exception {
    assertFails(script("compare", "exit=SIDE"), ExitCode.DIFFERENT, "the exit code");
  }

  @Test
  void doesNotBlameTheAgentWhenStockDiffersFromItself() throws Exception {
    assertFails(
        script("compare", "PID"), ExitCode.STOCK_DIFFERS_FROM_ITSELF, "stock differs from itself");
  }

  @Test
  void ignoresPatternsInOutputFilesAndTheirNames() throws Exception {
    assertIdentical(
        script("compare --ignore \\d+ms --ignore run\\d+", "took PIDms", "append=runPID=PIDms"));
  }

  @Test
  void theSameExceptionIsTheSameResult() throws Exception {
    Outcome outcome = script("compare --agent sync=barrier", "first", "throw");
    assertIdentical(outcome);
    assertThat(outcome.out()).contains("both runs failed");
  }

  @Test
  void aModelThatDoesNotStartIsNoSuccess() throws Exception {
    assertFails(horizon("compare -- NoSuchMain"), ExitCode.MODEL_DID_NOT_START, "NoSuchMain");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aBadOptionOrParameterGetsOneLine() throws Exception {
    Outcome option = horizon("compare null --agent sync=barier");
    assertFails(option, ExitCode.BAD_INPUT, "barier", "barrier");
    assertThat(option.err()).hasLineCount(1);
    Outcome parameter = horizon("compare null evnts=5");
    assertFails(parameter, ExitCode.BAD_INPUT, "did you mean 'events'");
    assertThat(parameter.err()).hasLineCount(1);
  }

  @Test
  void statisticsNeverOverwriteTheDurationsFile() throws Exception {
    Path durations = Files.writeString(project.resolve("d"), "# mine");
    assertFails(
        horizon("compare null events=1 --agent durations=d,stats=./d"),
        ExitCode.BAD_INPUT,
        "same file");
    assertThat(durations).hasContent("# mine");
  }

  @Test
  void runPassesArgumentsAndTheExitCodeThrough() throws Exception {
    Files.writeString(project.resolve("file"), "expanded");
    Outcome outcome = script("run", "@file", "a  $b *", "--", "--help", "SIDE", "exit=7");
    assertThat(outcome.out().lines()).containsExactly("@file", "a  $b *", "--", "--help", "1");
    assertThat(outcome.code()).isEqualTo(7);
  }

  @Test
  @Timeout(180)
  void aSignalLeavesNoChildAndNoScratchFolder() throws Exception {
    Process process = startScript("compare", "hang");
    List<ProcessHandle> children = List.of();
    while (children.isEmpty() && process.isAlive()) {
      Thread.sleep(50);
      children = process.children().toList();
    }
    process.toHandle().destroy();
    assertThat(Outcome.of(process).err()).isEmpty();
    assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    assertThat(temporary).isEmptyDirectory();
  }
}
