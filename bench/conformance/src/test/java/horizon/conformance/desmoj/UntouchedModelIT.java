package horizon.conformance.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import desmoj.core.simulator.Experiment;
import horizon.conformance.desmoj.model.Harbour;
import horizon.conformance.jvm.AlteredJar;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.jvm.Stats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's existing model and command line, without the API on the class path. */
class UntouchedModelIT {
  private static final String SURVEY = Harbour.class.getName() + "$Survey";

  private static Outcome stock;

  @TempDir static Path scratch;

  @BeforeAll
  static void runStock() {
    stock = launch(Desmoj.JARS).stock().assertSucceeded();
  }

  @ParameterizedTest(name = "\"{0}\"")
  @ValueSource(strings = {"", "sync=sequential", Desmoj.PARALLEL})
  void withoutDeclarationsEveryEventRunsAlone(String options) {
    Stats stats = launch(Desmoj.JARS).underAgent(options).assertIdenticalTo(stock).stats();

    assertThat(stats.host()).isEqualTo("desmoj");
    assertThat(stats.events()).isGreaterThan(1000);
    assertThat(stats.overlapped()).isZero();
  }

  @Test
  void aDurationInAFileIsEnoughToOverlap() throws IOException {
    Desmoj.meeting(launch(Desmoj.JARS))
        .underAgent(withDurations(SURVEY + ".duration = 1"))
        .assertIdenticalTo(stock);
  }

  @Test
  void aBrokenPromiseFailsTheProgram() throws IOException {
    Outcome run = launch(Desmoj.JARS).underAgent(withDurations(SURVEY + ".duration = 1.25"));

    assertThat(run.agentLines()).first().asString().contains("broken promise", "Survey", "1.25");
    assertThat(run.exitCode()).isNotZero();
  }

  @Test
  void stockCannotShowItsProgressBarWithoutADisplay() {
    assertThat(launch(Desmoj.JARS, "bar").stock().err()).contains("HeadlessException");
  }

  @ParameterizedTest(name = "\"{0}\"")
  @ValueSource(strings = {"", "sync=stock", Desmoj.PARALLEL})
  void theAgentShowsItOnStandardError(String options) {
    Outcome run = launch(Desmoj.JARS, "bar").underAgent(options).assertSameResultsAs(stock);

    assertThat(run.err().lines()).isEqualTo(run.agentLines());
    assertThat(run.agentLines()).last().asString().contains("harbour", "100");
  }

  @ParameterizedTest(name = "{0}.{1}")
  @CsvSource({"Entity, isSimProcess", "EventList, isRandomizingConcurrentEvents"})
  void aDesmojThatLacksAMemberRunsAsStock(String type, String method, @TempDir Path folder)
      throws IOException {
    Path host = ClassPath.locationOf(Experiment.class);
    List<Path> jars = new ArrayList<>(Desmoj.JARS);
    jars.add(0, AlteredJar.withoutMethod(host, "desmoj/core/simulator/" + type, method, folder));

    Outcome run =
        launch(jars).underAgent(withDurations(SURVEY + ".duration = 1")).assertSameResultsAs(stock);

    assertThat(run.soleAgentLine()).contains(method);
    assertThat(run.stats().overlapped()).isZero();
  }

  private static Launch launch(List<Path> jars, Object... arguments) {
    ClassPath classPath = new ClassPath(jars).plusLocationOf(Harbour.class);
    return new Launch(scratch, classPath, Harbour.class, arguments)
        .withJvmOption("-Djava.awt.headless=true");
  }

  private static String withDurations(String line) throws IOException {
    Path file = Files.writeString(Files.createTempFile(scratch, "durations", ".properties"), line);
    return Desmoj.PARALLEL + ",durations=" + file;
  }
}
