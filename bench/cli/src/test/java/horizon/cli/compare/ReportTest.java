package horizon.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.AgentStats;
import horizon.cli.launch.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static String measurements(long undone) {
    var run =
        new Run(new Jvm.Exit(0, 1, false), Path.of("stdout"), Path.of("stderr"), new TreeMap<>());
    var stats = new AgentStats("ssj", "auto", 2, 5000, 4000, undone, 0, null);
    var text = new ByteArrayOutputStream();
    new Report(new PrintStream(text, true, UTF_8))
        .measurements(run, run, AgentOptions.parse(""), Optional.of(stats), List.of());
    return text.toString(UTF_8);
  }

  @Test
  void mentionsUndoneEventsOnlyIfThereAreAny() {
    assertThat(measurements(1200)).containsPattern("undone +1,200 ");
    assertThat(measurements(0)).doesNotContain("undone");
  }
}
