package horizon.wireless.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.wireless.cli.Outcome;
import horizon.wireless.network.Network;
import horizon.wireless.network.PlainHost;
import horizon.wireless.network.Results;
import horizon.wireless.network.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umontreal.ssj.simevents.Simulator;

class WirelessOnSsjTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void resultsDoNotDependOnTheHost(boolean mesh) {
    assertThat(run(network(mesh, 5))).isEqualTo(PlainHost.run(network(mesh, 5)));
  }

  @ParameterizedTest
  @CsvSource({
    "false, 1, 286, 0, 0x1.4cb6da0644073p24",
    "true, 1, 163, 5831, 0x1.3cbfd096c5e3cp24",
    "true, 2, 149, 6464, 0x1.72e4affad87bbp24"
  })
  void seededResultsArePinned(
      boolean mesh, long seed, long acknowledged, long decoded, double roundTrip) {
    Results results = run(network(mesh, seed));
    assertThat(results.acknowledgements().count()).isEqualTo(acknowledged);
    assertThat(results.frames().decoded()).isEqualTo(decoded);
    assertThat(results.acknowledgements().meanDelay()).isEqualTo(roundTrip);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xint", "-Duser.language=de"})
  void printsTheSameUnderAnyCompilerAndLocale(String jvmOption) throws Exception {
    assertThat(launch(jvmOption, "mesh nodes=9 rate=2.5 seconds=2"))
        .isEqualTo(
            new Outcome(
                0,
                """
                OFDM mesh: nodes 9, links 12, sinks 3, rate 2.5, 2 s, seed 1
                delivered     95.12%, 39 of 41 packets
                acknowledged  92.68%, 38 of 41 packets
                delay         mean 6.530492 ms, longest 11.643160 ms
                round trip    mean 12.255841 ms, longest 23.633567 ms
                hops          149, of which 3 failed
                decoded       97.67%, 419 of 429 receptions
                """,
                ""));
  }

  @Test
  void runTooShortToSendAnythingSaysSo() throws Exception {
    Outcome outcome = launch("-Xmixed", "routing nodes=2 seconds=0.001");
    assertThat(outcome.exitCode()).isZero();
    assertThat(outcome.out()).contains("delivered     n/a, 0 of 0 packets", "round trip    n/a");
  }

  @Test
  void badEdgeListGivesOneLineAndExitCodeTwo() throws Exception {
    Files.writeString(directory.resolve("links.txt"), "1 2\n2 2\n");
    String line = "wireless: links.txt, line 2: node 2 is linked to itself";
    assertThat(launch("-Xmixed", "mesh topology=links.txt"))
        .isEqualTo(new Outcome(2, "", line + System.lineSeparator()));
  }

  private static Network network(boolean mesh, long seed) {
    Scenario scenario = Scenario.ofPaper(5, seed);
    return mesh ? Network.mesh(scenario) : Network.routing(scenario);
  }

  private static Results run(Network network) {
    WirelessOnSsj.simulate(network, new Simulator());
    return Results.of(network);
  }

  private Outcome launch(String jvmOption, String arguments) throws Exception {
    return Outcome.of(WirelessOnSsj.class, directory, jvmOption, arguments);
  }
}
