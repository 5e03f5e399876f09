package horizon.lte.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.lte.network.Network;
import horizon.lte.network.Results;
import horizon.lte.network.Scenario;
import horizon.lte.network.ShuffledHost;
import horizon.lte.network.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import umontreal.ssj.simevents.Simulator;

class LteOnSsjTest {
  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void everyEventIsDeclaredAndKeepsItsPromise(Variant variant) {
    PromiseCheckingList events = new PromiseCheckingList();
    Results results = run(new Scenario(variant, 3, 10, 50, 1, 3, 300), new Simulator(events));
    assertThat(events.eventsRun())
        .isEqualTo(
            Map.of(
                Allocate.class, 3 * 50,
                Carry.class, 3 * 50,
                Measure.class, 10 * 50,
                Report.class, 10 * 50,
                Receive.class, (int) results.transportBlocks()));
  }

  @ParameterizedTest
  @EnumSource
  void resultsDependOnNeitherTheHostNorTheOrderOfUnits(Variant variant) {
    Scenario scenario = new Scenario(variant, 4, 30, 200, 5, 30, 1500);
    assertThat(run(scenario, new Simulator())).isEqualTo(ShuffledHost.run(scenario));
  }

  /** The capacity is a sum over every SINR of the run, pinned to its last bit. */
  @ParameterizedTest
  @CsvSource({
    "FULL, 300, 1, 16694896, 0x1.3f89161fd3234p24",
    "FULL, 300, 2, 16870496, 0x1.41db8fb232ec4p24",
    "VOIP, 50, 1, 78440, 0x1.5ac0b1c917c6fp18"
  })
  void seededResultsArePinned(
      Variant variant, int terminals, int seed, long delivered, double capacity) {
    Results results = run(new Scenario(variant, 10, terminals, 100, seed, 3, 300), new Simulator());
    assertThat(results.bits().delivered()).isEqualTo(delivered);
    assertThat(results.capacityBits()).isEqualTo(capacity);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xint", "-Xmixed", "-Duser.language=de"})
  void printsTheSameUnderAnyCompilerAndLocale(String jvmOption) throws Exception {
    assertThat(launch(jvmOption, "cells=3", "terminals=12", "seconds=0.2", "rate=2000"))
        .isEqualTo(
            new Outcome(
                0,
                """
                LTE downlink (full): cells 3, terminals 12, 0.200 s, seed 1
                throughput  23.639 Mbit/s of 23.966 offered
                terminal    mean 1969.9 kbit/s, 5th percentile 1874.6 kbit/s
                delay       mean 2.474 ms, median 2.2 ms, 95th percentile 4.6 ms, over 2960 packets
                fairness    0.9989 (Jain's index of the terminals' throughput)
                carrier     53.10% of resource blocks used, with a mean capacity of 667.858 bits
                errors      41 of 1088 transport blocks
                bits        4793112 offered = 4727768 delivered + 0 dropped + 65344 pending
                """,
                List.of()));
  }

  @Test
  void runTooShortToDeliverAnythingSaysSo() throws Exception {
    Outcome outcome = launch("-Xmixed", "terminals=1", "seconds=0.002");
    assertThat(outcome.exitCode()).isZero();
    assertThat(outcome.out()).contains("mean n/a ms", "fairness    n/a");
  }

  @Test
  void badArgumentGivesOneLineAndExitCodeTwo() throws Exception {
    assertThat(launch("-Xmixed", "cells=many"))
        .isEqualTo(
            new Outcome(
                2, "", List.of("lte: cells must be a whole number from 1 to 100, not 'many'")));
  }

  private static Results run(Scenario scenario, Simulator simulator) {
    Network network = new Network(scenario);
    LteOnSsj.simulate(network, simulator);
    return Results.of(network);
  }

  private Outcome launch(String jvmOption, String... arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, jvmOption));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), LteOnSsj.class.getName()));
    command.addAll(List.of(arguments));
    Path out = directory.resolve("out");
    Path err = directory.resolve("err");
    ProcessBuilder builder = new ProcessBuilder(command);
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    int exitCode =
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Outcome(exitCode, Files.readString(out), Files.readAllLines(err));
  }

  private record Outcome(int exitCode, String out, List<String> err) {}
}
