package horizon.cli.figures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.cli.launch.Installation;
import horizon.cli.launch.Workload;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class FiguresIT {
  private final Bench bench = new Bench(Installation.locate(), 1, 0.001);

  @Test
  void printsTablesOfMeasuredNumbers() throws Exception {
    var text = new ByteArrayOutputStream();
    Figures.print(List.of("overhead", "memory", "jmh"), bench, new PrintStream(text, true, UTF_8));
    assertThat(text.toString(UTF_8))
        .contains("JDK: ", "## overhead", "## memory")
        .containsPattern("\\| `barrier` \\| -?\\d+\\.\\d ns")
        .containsPattern("\\| \\d+ \\| \\d+\\.\\d MB")
        .containsPattern("\\| reschedules itself( \\| \\d+ ns){3}")
        .doesNotContain("NaN");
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
