package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.differential.Differential;
import horizon.conformance.jvm.AlteredJar;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.fast.GeneratorDriver;
import horizon.conformance.ssj.fast.SplayTreeDriver;
import horizon.conformance.ssj.model.Tampering;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands in for parts of SSJ answers the same operations as they do. */
class FastPathIT {
  @TempDir Path scratch;

  @Test
  void theEventListKeepsStocksOrderEvenWhenItIsUnsorted() {
    Differential both =
        Differential.of(scratch, Ssj.CLASS_PATH, SplayTreeDriver.class, 100)
            .assertReplaced("event-list")
            .assertMet(SplayTreeDriver.UNSORTED, SplayTreeDriver.LOST, "IllegalArgumentException");
    assertThat(both.standInShare()).isBetween(0.3, 0.97);
  }

  @ParameterizedTest
  @ValueSource(strings = {"time", "tie-break"})
  void aModelThatUnsortsTheListGoesOnInOrder(String what) {
    Launch launch = Ssj.launch(scratch, Tampering.class, what).briefly();
    Outcome run =
        launch
            .underAgent("isolation=checked,sync=optimistic,threads=3")
            .assertSameResultsAs(launch.stock().assertSucceeded());
    assertThat(run.soleAgentLine()).endsWith("in order.");
    assertThat(run.stats().overlapped()).isPositive();
  }

  @Test
  void theGeneratorGivesStocksBits() {
    Differential.of(scratch, Ssj.CLASS_PATH, GeneratorDriver.class, 30)
        .assertReplaced("random-numbers");
  }

  @Test
  void anEventListOfAnotherVersionIsLeftAlone() throws IOException {
    ClassPath other =
        AlteredJar.withOtherCode(
            Ssj.CLASS_PATH, "umontreal/ssj/simevents/eventlist/SplayTree", "splay", scratch);
    Differential both = Differential.of(scratch, other, SplayTreeDriver.class, 4);
    assertThat(both.standInShare()).isZero();
    assertThat(both.run().stats().replaced()).doesNotContain("event-list");
  }
}
