package horizon.cli.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputComparerTest {
  private static final String THROWN = "java.lang.Error: boom\n\tat acme.Radio.actions(R.java:7)\n";
  private static final String CALLERS =
      "\tat umontreal.ssj.simevents.Simulator.start(S.java:1)\n\tat acme.Main.main(M.java:3)\n";

  @TempDir Path folder;

  private Optional<Difference> compare(OutputComparer comparer, byte[] stock, byte[] agent)
      throws IOException {
    return comparer.firstDifference(
        "out", Files.write(folder.resolve("a"), stock), Files.write(folder.resolve("b"), agent));
  }

  private Optional<Difference> output(String stock, String agent, String... ignored)
      throws IOException {
    var comparer = OutputComparer.of(Masks.ofHostsAnd(List.of(ignored)));
    return compare(comparer, stock.getBytes(UTF_8), agent.getBytes(UTF_8));
  }

  private Optional<Difference> errors(String stock, String agent) throws IOException {
    var comparer = OutputComparer.allowingAgentLines(Masks.ofHostsAnd(List.of()));
    return compare(comparer, stock.getBytes(UTF_8), agent.getBytes(UTF_8));
  }

  @Test
  void findsTheFirstLineThatDiffers() throws IOException {
    assertThat(output("a\nb\nc\n", "a\nB\nC\n")).contains(new Difference("out, line 2", "b", "B"));
    assertThat(output("a\n", "a\nb\n"))
        .contains(new Difference("out, line 2", "(nothing more)", "b"));
  }

  @Test
  void everyByteCounts() throws IOException {
    assertThat(output("a\n", "a\r\n")).isPresent();
    assertThat(output("a\n", "a")).isPresent();
    var comparer = OutputComparer.of(Masks.ofHostsAnd(List.of()));
    assertThat(compare(comparer, "é".getBytes(UTF_8), "é".getBytes(ISO_8859_1))).isPresent();
    assertThat(compare(comparer, new byte[] {-1}, new byte[] {-2})).isPresent();
  }

  @Test
  void showsOnlyThePartOfAHugeLineThatDiffers() throws IOException {
    String filler = "x".repeat(2 * LineReader.MAX_LINE_BYTES + 500);
    Difference difference = output("\n" + filler + "1", "\n" + filler + "\033").orElseThrow();
    assertThat(difference.place()).isEqualTo("out, line 2");
    assertThat(difference.actual()).hasSizeLessThan(200).endsWith("x\\x1b");
  }

  @ParameterizedTest
  @CsvSource({
    "Total CPU time:      0:0:1.5, Total CPU time:      0:1:12.100",
    "Main [12@box] [2020-01-01 10:00:00], Main [345@box] [2020-01-01 10:00:09]",
    "2.5.1e at Mon Jan 06 10:00:00 UTC 2020 - DESMO-J is licensed,"
        + "2.5.1e at Tue Jan 07 00:00:01 UTC 2020 - DESMO-J is licensed",
    "Computation duration (HH:MM:SS)</TD><TD>00:00:09, Computation duration (HH:MM:SS)</TD><TD>1 day 00:00:04"
  })
  void ignoresTheHostsStamps(String stock, String agent) throws IOException {
    assertThat(output(stock, agent)).isEmpty();
    assertThat(output(stock + " mean 1", agent + " mean 2")).isPresent();
  }

  @Test
  void ignoresDesmojsDurationOnALineOfItsOwn() throws IOException {
    String label = "Computation duration (HH:MM:SS)\n";
    assertThat(output(label + "00:00:01\n", label + "00:00:02\n")).isEmpty();
    assertThat(output(label + "00:00:01\n00:00:01\n", label + "00:00:02\n00:00:02\n")).isPresent();
    assertThat(output("* Simulation took 0.5 seconds.\n", "* Simulation took 12.25 seconds.\n"))
        .isEmpty();
  }

  @Test
  void simulatedTimesAreResults() throws IOException {
    assertThat(output("arrives 0:0:1.5", "arrives 0:0:1.6")).isPresent();
    assertThat(output("at Mon Jan 06 10:00:00 UTC 2020", "at Mon Jan 06 10:00:01 UTC 2020"))
        .isPresent();
  }

  @Test
  void aPatternHidesOnlyWhatItMatches() throws IOException {
    assertThat(output("12 µs, mean 3\n", "7 µs, mean 3\n", "\\d+ µs")).isEmpty();
    assertThat(output("12 µs, mean 3\n", "7 µs, mean 4\n", "\\d+ µs")).isPresent();
  }

  @Test
  void aLineThatAPatternCoversMayBeMissing() throws IOException {
    assertThat(output("done 1%\ndone 9%\nend\n", "done 5%\nend\n", "done .*")).isEmpty();
    assertThat(output("end\n", "done 5%\nend\n", "done")).isPresent();
  }

  @Test
  void theAgentsLinesAreAllowedOnStandardErrorOnly() throws IOException {
    String agent =
        "OpenJDK 64-Bit Server VM warning: Sharing is only supported for boot loader classes"
            + " because bootstrap classpath has been appended\nhorizon: note\nwarm\n";
    assertThat(errors("warm\n", agent)).isEmpty();
    assertThat(output("warm\n", agent)).isPresent();
    assertThat(errors("running... ok\n", "running...horizon: note\n ok\n")).isEmpty();
  }

  @Test
  void aModelMayTalkAboutItsOwnHorizon() throws IOException {
    assertThat(errors("horizon: 100\n", "horizon: 101\n")).isPresent();
    assertThat(errors("time horizon: 100\n", "time horizon: 101\n")).isPresent();
  }

  @Test
  void theAgentsFramesDoNotCount() throws IOException {
    String agentFrames =
        "\tat horizon.engine.Worker.run(W.java:1)\n\tat app//acme.Sim.horizon$loop(S.java)\n";
    assertThat(errors(THROWN + CALLERS, THROWN + agentFrames + CALLERS)).isEmpty();
    String added = "\tat umontreal.ssj.simevents.Event.horizonHandle(Event.java)\n";
    assertThat(errors(THROWN + CALLERS, THROWN + added + CALLERS)).isEmpty();
    String workerRoot = "\tat java.base/java.lang.Thread.run(Thread.java:840)\n";
    assertThat(errors(THROWN + CALLERS, THROWN + agentFrames + workerRoot)).isEmpty();
    assertThat(errors(THROWN + "\t... 2 more\n", THROWN + "\t... 5 more\n")).isEmpty();
  }

  @Test
  void desmojsLoopMayBeMissingOrElsewhere() throws IOException {
    String next = "\tat desmoj.core.simulator.Scheduler.processNextEventNote(Scheduler.java:600)\n";
    String loop = "\tat desmoj.core.simulator.Experiment.doProceed(Experiment.java:1)\n";
    String root = "\tat desmoj.core.simulator.Experiment$2.run(Experiment.java:9)\n";
    String agent = "\tat desmoj.core.simulator.Event.horizonHandle(Event.java)\n";
    String stock = THROWN + next + loop + root;
    assertThat(errors(stock, THROWN + agent + loop.replace(":1", ":2") + root)).isEmpty();
    assertThat(errors(stock, THROWN + agent)).isEmpty();
    assertThat(errors(stock, THROWN.replace(":7", ":8") + agent + loop + root)).isPresent();
  }

  @Test
  void aBaselineUnderTheAgentMayHaveItsLinesToo() throws IOException {
    var comparer = OutputComparer.allowingAgentLinesInBoth(Masks.ofHostsAnd(List.of()));
    byte[] baseline = "horizon: 10%\nwarming horizon: 60%\nup\nhorizon: 90%\n".getBytes(UTF_8);
    assertThat(compare(comparer, baseline, "warming up\nhorizon: 20%\n".getBytes(UTF_8))).isEmpty();
    assertThat(compare(comparer, baseline, "warming down\n".getBytes(UTF_8))).isPresent();
  }

  @Test
  void theModelsFramesDo() throws IOException {
    String agentFrame = "\tat horizon.engine.Worker.run(W.java:1)\n";
    assertThat(errors(THROWN + CALLERS, THROWN.replace(":7", ":8") + agentFrame)).isPresent();
    assertThat(errors(THROWN + CALLERS, THROWN + agentFrame + CALLERS.replace(":3", ":4")))
        .isPresent();
    assertThat(errors(THROWN + CALLERS, THROWN)).isPresent();
    assertThat(errors(THROWN, THROWN + "\tat acme.Plan.horizonReached(P.java:1)\n")).isPresent();
    assertThat(errors(THROWN, THROWN + "\tat horizon.lte.Cell.run(C.java:1)\n")).isPresent();
  }
}
