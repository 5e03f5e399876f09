package horizon.wireless.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.wireless.cli.Outcome;
import horizon.wireless.ssj.WirelessOnSsj;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WirelessOnDesmojTest {
  @TempDir Path directory;

  /** The last has no event at all. */
  @ParameterizedTest
  @ValueSource(
      strings = {"routing rate=100 seconds=0.1", "mesh seconds=2", "routing nodes=2 seconds=0.001"})
  void printsWhatSsjPrintsAndWritesNoFile(String arguments) throws Exception {
    Outcome outcome = Outcome.of(WirelessOnDesmoj.class, directory, "-Xmixed", arguments);
    Outcome onSsj = Outcome.of(WirelessOnSsj.class, directory, "-Xmixed", arguments);
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("delivered").isEqualTo(onSsj.out());
    assertThat(directory).isEmptyDirectory();
  }
}
