package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.model.Legacy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umontreal.ssj.simevents.Simulator;

/** A model whose source is untouched runs in parallel by way of a durations file. */
class DurationsFileIT {
  private static final String MODEL = Legacy.class.getName();

  /** Without the API, which such a model does not have. */
  private static final ClassPath CLASS_PATH =
      new ClassPath(List.of(ClassPath.locationOf(Legacy.class))).plusLocationOf(Simulator.class);

  @TempDir Path scratch;

  @ParameterizedTest(name = "{1}.unit = {2}")
  @CsvSource({
    "Receive, $Receive, node",
    "Forward, .Forward, link.target",
    "Exchange, $Exchange, 'from, to'",
    "Source, .Source, this",
    "Poll, .Station.Poll, this$0",
  })
  void declaresUnitsAndDurations(String event, String nestedName, String unit) throws IOException {
    Launch launch = new Launch(scratch, CLASS_PATH, Legacy.class, event);
    String type = MODEL + nestedName;

    Outcome run =
        launch.underAgent(options("# comment", type + ".duration = 1", "", type + ".unit=" + unit));

    run.assertIdenticalTo(launch.stock().assertSucceeded());
    assertThat(run.stats().overlapped()).isPositive();
  }

  @Test
  void withoutItEveryEventRunsAlone() {
    Outcome run = Ssj.compare(new Launch(scratch, CLASS_PATH, Legacy.class, "Receive"));

    assertThat(run.stats().overlapped()).isZero();
  }

  @Test
  void itsDurationIsAPromise() throws IOException {
    Outcome run =
        receive(options(MODEL + "$Receive.unit = node", MODEL + "$Receive.duration = 7.5"));

    assertThat(run.exitCode()).isNotZero();
    assertThat(run.agentLines()).singleElement().asString().contains("Receive", "7.5");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "$Recieve.duration = 1, Recieve",
    "$Receive.unit = noed, noed",
    "$Forward.unit = link.tagret, tagret",
    "'$Exchange.unit = from, ot', ot",
    "$Receive.duration = -1, -1",
    "$Receive.duration = soon, soon",
    "$Receive.duration = NaN, NaN",
    "$Receive.duratoin = 1, duratoin",
  })
  void aMistakeIsNamedWithItsLine(String entry, String mistake) throws IOException {
    Outcome run = receive(options("# comment", "", MODEL + "$Source.unit = this", MODEL + entry));

    assertThat(run.exitCode()).isNotZero();
    assertThat(run.out()).as("output of events").isEmpty();
    assertThat(run.soleAgentLine()).contains(mistake).containsPattern("(:|line )4\\b");
  }

  @Test
  void aMissingFileIsNamed() {
    Outcome run = receive("durations=absent.properties");

    assertThat(run.exitCode()).isNotZero();
    assertThat(run.soleAgentLine()).contains("absent.properties");
  }

  private Outcome receive(String options) {
    return new Launch(scratch, CLASS_PATH, Legacy.class, "Receive").underAgentVerbatim(options);
  }

  private String options(String... lines) throws IOException {
    Path file = Files.write(scratch.resolve("durations.properties"), List.of(lines));
    return Ssj.PARALLEL + ",isolation=declared,durations=" + file;
  }
}
