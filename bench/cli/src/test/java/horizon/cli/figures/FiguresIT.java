package horizon.cli.figures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Workload;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresIT {
  private final Bench bench = new Bench(Installation.locate(), 1, 0.001);

  @Test
  void printsTablesOfMeasuredNumbers() throws Exception {
    var text = new ByteArrayOutputStream();
    Figures.print(List.of("overhead"), bench, new PrintStream(text, true, UTF_8));
    assertThat(text.toString(UTF_8))
        .contains("JDK: ", "## overhead")
        .containsPattern("\\| `barrier` \\| -?\\d+\\.\\d ns")
        .doesNotContain("NaN");
  }

  @Test
  void theSlowSectionsHaveTheirRows() throws Exception {
    assumeTrue(Boolean.getBoolean("conformance.everyMode"), "-Dconformance.everyMode=true");
    var text = new ByteArrayOutputStream();
    Figures.print(List.of("memory", "jmh", "hold"), bench, new PrintStream(text, true, UTF_8));
    assertThat(text.toString(UTF_8))
        .containsPattern("\\| \\d+ \\| \\d+\\.\\d MB")
        .containsPattern("`hold pending=10000 .*`ssj` .*\\dx")
        .containsPattern("\\| reschedules itself( \\| \\d+ ns){3}")
        .doesNotContain("NaN");
  }

  @Test
  void theGuardsSectionsHaveTheirRowsEvenWithoutDesmoj(@TempDir Path hosts) throws Exception {
    assumeTrue(Boolean.getBoolean("conformance.everyMode"), "-Dconformance.everyMode=true");
    var without = new Bench(new Installation(bench.installation().root(), hosts), 1, 0.001);
    var text = new ByteArrayOutputStream();
    Figures.print(
        List.of("legacy", "guard", "no-gain", "mesh", "auto"),
        without,
        new PrintStream(text, true, UTF_8));
    assertThat(text.toString(UTF_8))
        .contains("| `desmoj` | skipped")
        .containsPattern("`legacy sharing=stream .*\\dx")
        .containsPattern("`legacy kernel=collections .*\\dx.*\\dx")
        .containsPattern("`lte .* \\d+% \\|")
        .containsPattern("`ssj` \\| `local` .*\\dx.*\\d %")
        .containsPattern("`routing .* \\d+% \\|")
        .containsPattern("`legacy cost=200ns .*\\d %")
        .doesNotContain("NaN");
  }

  @Test
  void aSectionWithoutItsHostIsSkippedOrIfNamedRefused(@TempDir Path hosts) throws Exception {
    var without = new Bench(new Installation(bench.installation().root(), hosts), 1, 0.001);
    assertThat(Figures.measureOrSkip(new DesmojSection(), without))
        .startsWith("Skipped: DESMO-J")
        .contains(hosts.resolve("desmoj").toString());
    assertThatThrownBy(() -> Figures.print(List.of("desmoj"), without, System.out))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("desmoj.sourceforge.net");
  }

  @Test
  void refusesToTimeARunThatDepartsFromStock() {
    Variant stock = bench.stock(Workload.NULL, "events=110");
    Variant other = stock.runBy("other", bench.stock(Workload.NULL, "events=220").javaArguments());
    assertThatThrownBy(() -> bench.measure(List.of(stock, other)))
        .isInstanceOf(WrongResultException.class)
        .hasMessageContaining("other: the output differs");
  }
}
