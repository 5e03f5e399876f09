package horizon.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.engine.Sync;
import horizon.engine.report.BadInputException;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private final Properties properties = new Properties();

  @Test
  void defaultsToAutoOnEveryProcessor() throws Exception {
    assertThat(Options.parse(null, properties, Map.of()))
        .isEqualTo(
            new Options(
                Sync.AUTO,
                Runtime.getRuntime().availableProcessors(),
                true,
                Double.NaN,
                null,
                null,
                null,
                null,
                Map.of()));
  }

  @Test
  void theArgumentCountsBeforePropertiesAndThoseBeforeTheEnvironment() throws Exception {
    properties.setProperty("horizon.sync", "stock");
    properties.setProperty("horizon.threads", "5");
    Map<String, String> environment =
        Map.of("HORIZON_SYNC", "auto", "HORIZON_THREADS", "7", "HORIZON_STATS", "a,b.json");
    assertThat(Options.parse(" Sync = BARRIER , durations=x=y.txt,", properties, environment))
        .isEqualTo(
            new Options(
                Sync.BARRIER, 5, true, Double.NaN, "x=y.txt", null, null, "a,b.json", Map.of()));
  }

  @Test
  void theOptionsForSeveralJvmsMayBeTheModelsOwnUntilJvmsIsGiven() throws Exception {
    Map<String, String> environment = Map.of("HORIZON_PROTOCOL", "tcp", "HORIZON_JVM", "1");
    assertThat(Options.parse("", properties, environment).cluster()).isEmpty();
    assertThat(Options.parse("jvms=2,protocol=global", properties, environment).cluster())
        .isEqualTo(Map.of("jvms", "2", "jvm", "1", "protocol", "global"));
  }

  @Test
  void otherNamesOfTheModelsAreLeftAloneButMisspeltOptionsAreNot() throws Exception {
    properties.setProperty("horizon.days", "30");
    Map<String, String> environment = Map.of("HORIZON_HOSTS", "/hosts", "HORIZON_SYNC", "");
    assertThat(Options.parse("", properties, environment).sync()).isEqualTo(Sync.AUTO);
    assertThatThrownBy(() -> Options.parse("", properties, Map.of("HORIZON_THREAD", "2")))
        .hasMessageContainingAll("HORIZON_THREAD", "'threads'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "treads=2 | option 'treads'; the nearest is 'threads'",
        "sync=barier | value 'barier' for sync; the nearest is 'barrier'",
        "barrier | write sync=barrier",
        "sync | has no value",
        "isolation=declare | the nearest is 'declared'",
        "sync=local,isolation=declared | sync=local must be able to undo",
        "threshold=1.5 | the nearest is 1",
        "threshold=-1e-3 | the nearest is 0",
        "threshold=NaN | 'NaN' for threshold",
        "threshold=10% | from 0 to 1",
        "profile= | is empty",
        "sync=optimistic,isolation=declared | needs isolation=checked",
        "trace=t.bin,sync=stock | writes no trace",
        "threads=0 | the nearest is 1",
        "threads=2.2 | the nearest is 2",
        "threads=99999999999 | the nearest is 1024",
        "threads=two | 'two' for threads",
        "threads=2,threads=3 | given twice",
        "stats= | is empty"
      })
  void aMistakeIsNamedWithTheNearestValidForm(String arguments, String expected) {
    assertThatThrownBy(() -> Options.parse(arguments, properties, Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(expected);
  }
}
