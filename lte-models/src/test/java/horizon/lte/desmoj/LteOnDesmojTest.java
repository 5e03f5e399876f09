package horizon.lte.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.lte.network.Network;
import horizon.lte.network.Results;
import horizon.lte.network.Scenario;
import horizon.lte.network.ShuffledHost;
import horizon.lte.network.Variant;
import horizon.lte.ssj.LteOnSsj;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LteOnDesmojTest {
  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void resultsDoNotDependOnTheHost(Variant variant) {
    Scenario scenario = new Scenario(variant, 4, 30, 200, 5, 30, 1500);
    Network network = new Network(scenario);
    LteOnDesmoj.simulate(network);
    assertThat(Results.of(network)).isEqualTo(ShuffledHost.run(scenario));
  }

  @ParameterizedTest
  @ValueSource(strings = {"variant=full", "variant=voip"})
  void printsWhatSsjPrintsAndWritesNoFile(String variant) throws Exception {
    assertThat(outputOf(LteOnDesmoj.class, variant)).isEqualTo(outputOf(LteOnSsj.class, variant));
    assertThat(directory).isEmptyDirectory();
  }

  private String outputOf(Class<?> main, String variant) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(main.getName(), variant, "cells=3", "terminals=12", "seconds=0.2"));
    Process process =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
