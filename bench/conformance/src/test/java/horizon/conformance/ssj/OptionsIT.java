package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.jvm.Stats;
import horizon.conformance.ssj.model.Plain;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where options come from, what they report, and how bad ones are refused. */
class OptionsIT {
  @TempDir Path scratch;

  @ParameterizedTest(name = "{0}")
  @CsvSource({"stock, false", "sequential, false", "barrier, true"})
  void statsDescribeTheRun(String sync, boolean overlaps) {
    Launch launch = plain();

    Outcome run = launch.underAgent("threads=3,sync=" + sync);

    Stats stats = run.assertIdenticalTo(launch.stock().assertSucceeded()).stats();
    assertThat(stats.formatVersion()).isPositive();
    assertThat(stats.sync()).isEqualTo(sync);
    assertThat(stats.overlapped() > 0).as("events overlapped").isEqualTo(overlaps);
    assertThat(stats.speculated()).isZero();
    assertThat(stats.undone()).isZero();
    if (!sync.equals("stock")) {
      assertThat(stats.host()).containsIgnoringCase("ssj");
      assertThat(stats.events()).isEqualTo(Plain.EVENTS);
    }
  }

  @Test
  void noneIsNeeded() {
    Launch launch = plain();

    launch.underAgentVerbatim("").assertIdenticalTo(launch.stock().assertSucceeded());
  }

  @Test
  void theDefaultsAreAutoAndEveryProcessor() {
    Stats stats = plain().withJvmOption("-XX:ActiveProcessorCount=5").underAgent("").stats();

    assertThat(stats.sync()).isEqualTo("auto");
    assertThat(stats.threads()).isEqualTo(5);
  }

  @Test
  void anArgumentBeatsAPropertyWhichBeatsAVariable() {
    Stats stats =
        plain()
            .withVariable("HORIZON_STATS", Stats.FILE)
            .withVariable("HORIZON_SYNC", "sequential")
            .withVariable("HORIZON_THREADS", "5")
            .withJvmOption("-Dhorizon.sync=barrier")
            .withJvmOption("-Dhorizon.threads=4")
            .underAgentVerbatim("threads=3")
            .stats();

    assertThat(stats.threads()).isEqualTo(3);
    assertThat(stats.sync()).isEqualTo("barrier");
  }

  @Test
  void theVariableThatLocatesHostsIsNotAnOption() {
    Outcome run = plain().withVariable("HORIZON_HOSTS", scratch.toString()).underAgent("");

    assertThat(run.assertSucceeded().err()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "thraeds=2, thraeds, threads",
    "sync=barier, barier, barrier",
    "isolation=declard, declard, declared",
    "threads=0, 0, threads",
    "threads=two, two, threads",
    "'sync=barrier,stat=x.json', stat, stats",
    "sequential, sequential, =",
  })
  void aMistakeIsNamedWithItsRemedy(String options, String mistake, String remedy) {
    assertThat(refusal(plain().underAgentVerbatim(options))).contains(mistake, remedy);
  }

  @Test
  void aBadPropertyIsRefused() {
    Outcome run = plain().withJvmOption("-Dhorizon.sync=barier").underAgentVerbatim("");

    assertThat(refusal(run)).contains("barier", "barrier");
  }

  @Test
  void aBadVariableIsRefused() {
    Outcome run = plain().withVariable("HORIZON_SYNC", "barier").underAgentVerbatim("");

    assertThat(refusal(run)).contains("barier", "barrier");
  }

  @Test
  void aTraceThatCannotBeWrittenIsRefused() {
    assertThat(refusal(plain().underAgentVerbatim("trace=no/folder/trace.bin")))
        .contains("cannot write the trace", "trace.bin");
  }

  private Launch plain() {
    return Ssj.launch(scratch, Plain.class);
  }

  private static String refusal(Outcome run) {
    assertThat(run.out()).as("output of a model that must not start").isEmpty();
    assertThat(run.exitCode()).isEqualTo(2);
    return run.soleAgentLine();
  }
}
