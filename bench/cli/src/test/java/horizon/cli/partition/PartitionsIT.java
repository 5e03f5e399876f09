package horizon.cli.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horizon.cli.Outcome;
import horizon.cli.launch.AgentStats;
import horizon.cli.launch.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --partitions}, with the packaged command and agent. */
@Timeout(180)
class PartitionsIT {
  private static final String ENDLESS = "run agents seconds=1000000 --partitions 2";

  @TempDir Path project;

  private Outcome horizon(String line) throws Exception {
    return Outcome.ofPackagedCommand(project, line.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"9, seed=1", "4, seed=2", "2, seed=3 columns=4 rows=1"})
  void theAgentsGiveTheOraclesResults(int jvms, String parameters) throws Exception {
    Outcome outcome =
        horizon(
            "compare agents seconds=30 cost=1us --agent stats=stats.json --partitions %d %s"
                .formatted(jvms, parameters));
    assertThat(outcome.code()).as(outcome.toString()).isZero();
    assertThat(outcome.out()).contains("identical", "JVMs      " + jvms);
    AgentStats stats = AgentStats.read(project.resolve("stats.json")).orElseThrow();
    assertThat(stats.events()).isGreaterThan(90 * 300);
    assertThat(stats.partitions().messages()).isPositive();
  }

  @Test
  void noAgentIsLostAndEachStepKeepsItsDuration() throws Exception {
    Outcome outcome =
        horizon(
            "run agents seconds=100 cost=1us --partitions 1 --agent sync=barrier,threads=2,protocol=global");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).hasLineCount(9).doesNotContain(" 0 arrivals", " 0 meetings");
    assertThat(
            outcome.out().lines().mapToInt(line -> Integer.parseInt(line.split(" ", -1)[2])).sum())
        .isEqualTo(90);
  }

  @ParameterizedTest
  @CsvSource({
    "compare lte --partitions 2, lte has no partitions",
    "compare agents --partitions 0, from 1 to 256",
    "run agents --partitions 2 --agent jvm=1, --partitions sets it",
    "compare agents rows=1 columns=1 --partitions 2, too few for 2 JVMs",
    "run agents agents=0 --partitions 2, agents=0",
    "run agents --partitions 2 --agent stats=nowhere/stats.json, there is no folder",
    "compare agents --partitions 2 --agent protocol=best, conditional or global"
  })
  void badInputGetsOneLine(String line, String complaint) throws Exception {
    Outcome outcome = horizon(line);
    assertThat(outcome.err()).hasLineCount(1).contains(complaint);
    assertThat(outcome.code()).isEqualTo(2);
  }

  @Test
  void aModelWithoutPartitionsIsNotCalledIdentical() throws Exception {
    Path lib = Installation.locate().root().resolve("bench/cli/target/lib/*");
    Outcome outcome =
        horizon(
            "compare --partitions 2 -- -cp %s horizon.synthetic.ssj.SyntheticOnSsj null events=9"
                .formatted(lib));
    assertThat(outcome.err()).hasLineCount(1).contains("made no Partitions");
    assertThat(outcome.code()).isEqualTo(2);
  }

  @Test
  void aFrozenJvmIsNamedAndEnded() throws Exception {
    Process command = start(ENDLESS + " --agent patience=5");
    List<ProcessHandle> jvms = awaitRun(command);
    assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + jvms.get(1).pid()).start().waitFor())
        .isZero();
    Outcome outcome = Outcome.of(command);
    assertThat(outcome.err())
        .hasLineCount(1)
        .contains("JVM 1 (partitions 5 to 8) has been silent for 5 s");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(jvms).noneMatch(ProcessHandle::isAlive);
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void killingTheCommandOrItsConductorLeavesNoProcess(boolean killsCommand) throws Exception {
    Process command = start(ENDLESS);
    awaitRun(command);
    List<ProcessHandle> all = command.descendants().toList();
    try {
      (killsCommand ? command.toHandle() : command.children().findAny().orElseThrow())
          .destroyForcibly();
      assertThat(all).hasSize(3);
      for (ProcessHandle process : all) {
        // One that has ended has no command, even if nothing has collected it.
        while (process.info().command().isPresent()) {
          Thread.sleep(20);
        }
      }
    } finally {
      all.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private Process start(String line) throws Exception {
    assumeTrue(Files.isDirectory(Path.of("/proc/self")), "other processes can be examined");
    return Outcome.startPackagedCommand(project, line.split(" "));
  }

  /** The two JVMs, by number, once both have been simulating for a while. */
  private static List<ProcessHandle> awaitRun(Process command) throws Exception {
    while (true) {
      assertThat(command.waitFor(50, TimeUnit.MILLISECONDS)).as("the command has ended").isFalse();
      List<ProcessHandle> running =
          List.of("jvm=0", "jvm=1").stream()
              .flatMap(option -> command.descendants().filter(jvm -> isBusy(jvm, option)))
              .toList();
      if (running.size() == 2) {
        return running;
      }
    }
  }

  private static boolean isBusy(ProcessHandle jvm, String option) {
    ProcessHandle.Info info = jvm.info();
    return info.commandLine().orElse("").contains(option)
        && info.totalCpuDuration().filter(time -> time.toSeconds() >= 3).isPresent();
  }
}
