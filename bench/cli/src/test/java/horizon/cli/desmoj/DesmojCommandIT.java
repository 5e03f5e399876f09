package horizon.cli.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.cli.Outcome;
import horizon.cli.figures.Bench;
import horizon.cli.figures.Figures;
import horizon.cli.launch.Installation;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.xerces.impl.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged command and agent, on the user's DESMO-J. */
class DesmojCommandIT {
  private static final Installation INSTALLATION = Installation.locate();
  private static final Path TARGET = INSTALLATION.root().resolve("bench/cli/target");

  @TempDir Path project;

  private Outcome horizon(String... arguments) throws Exception {
    return Outcome.ofPackagedCommand(project, arguments);
  }

  private Outcome compareShop(String option) throws Exception {
    Path xerces =
        Path.of(Version.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classPath =
        TARGET.resolve("test-classes")
            + ":"
            + xerces
            + ":"
            + System.getProperty("desmoj.classpath");
    return horizon(
        "compare",
        "--",
        "-Djava.awt.headless=true",
        "-cp",
        classPath,
        Shop.class.getName(),
        option);
  }

  private static void assertIdentical(Outcome outcome) {
    assertThat(outcome.code()).as(outcome.toString()).isZero();
    assertThat(outcome.out()).contains("identical");
  }

  @Test
  void theAgentsRunInSeveralJvms() throws Exception {
    assertIdentical(
        horizon("compare agents seconds=30 cost=1us --host desmoj --partitions 2".split(" ")));
  }

  @Test
  void theHostMayBeNamedBeforeOrAfterTheWorkload() throws Exception {
    assertIdentical(horizon("compare", "lte", "seconds=0.02", "--host", "desmoj"));
    assertThat(horizon("run", "--host", "desmoj", "null", "units=2", "events=6").out())
        .contains("events: 6", "end time: 40.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lte seconds=0.1",
        "mesh rate=100 seconds=0.1",
        "independent events=1000",
        "phold events=2000 durations=random"
      })
  void theWiringsEventsAreDeclaredAndKeepTheirPromises(String workload) throws Exception {
    Outcome outcome =
        horizon(
            ("compare --host desmoj --agent sync=barrier,isolation=declared,threads=2 " + workload)
                .split(" "));
    assertIdentical(outcome);
    assertThat(outcome.out()).containsPattern("of which [1-9][\\d,]* overlapped");
  }

  @Test
  void noWallClockStampCountsInAnyOutputFormat() throws Exception {
    Outcome outcome = compareShop("linger");
    assertIdentical(outcome);
    assertThat(outcome.out()).contains("(10 changed)").doesNotContain("baseline");
  }

  @Test
  void anEventThatThrowsGivesTheSameTrace() throws Exception {
    assertIdentical(compareShop("fail"));
  }

  @Test
  void withoutADisplayTheBaselineIsTheAgentsStockMode() throws Exception {
    Outcome outcome = compareShop("bar");
    assertIdentical(outcome);
    assertThat(outcome.out()).contains("sync=stock", "HeadlessException", "(10 changed)");
  }

  @Test
  void theFiguresHaveARowForEachWorkload() throws Exception {
    var text = new ByteArrayOutputStream();
    Figures.print(
        List.of("desmoj"),
        new Bench(INSTALLATION, 1, 0.001),
        new PrintStream(text, true, StandardCharsets.UTF_8));
    assertThat(text.toString(StandardCharsets.UTF_8))
        .contains("| `lte ", "| `independent cost=100us", "| `independent cost=10us")
        .doesNotContain("NaN");
  }
}
