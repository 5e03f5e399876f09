package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.AlteredJar;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.model.NoSimulator;
import horizon.conformance.ssj.model.Plain;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umontreal.ssj.simevents.Simulator;

/** Without a host that it knows, the agent says so once and stays out of the way. */
class UnsupportedHostIT {
  @TempDir Path scratch;

  @Test
  void noHostAtAll() {
    Launch launch = new Launch(scratch, ClassPath.ofModels(), NoSimulator.class);

    assertThat(lineBesideStockResults(launch).soleAgentLine()).containsIgnoringCase("host");
  }

  @ParameterizedTest(name = "{0}.{1}")
  @CsvSource({"Event, scheduleAfter", "Simulator, stop"})
  void anSsjThatLacksAMember(String type, String method) throws IOException {
    Path jar =
        AlteredJar.withoutMethod(
            ClassPath.locationOf(Simulator.class),
            "umontreal/ssj/simevents/" + type,
            method,
            scratch);

    Outcome run =
        lineBesideStockResults(new Launch(scratch, ClassPath.ofModels().plus(jar), Plain.class));

    assertThat(run.soleAgentLine()).contains(method);
    assertThat(run.stats().overlapped()).isZero();
  }

  private static Outcome lineBesideStockResults(Launch launch) {
    return launch.underAgent(Ssj.PARALLEL).assertSameResultsAs(launch.stock().assertSucceeded());
  }
}
