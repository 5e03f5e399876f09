package horizon.conformance.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.desmoj.fast.EntityDriver;
import horizon.conformance.desmoj.fast.TreeListDriver;
import horizon.conformance.differential.Differential;
import horizon.conformance.jvm.AlteredJar;
import horizon.conformance.jvm.ClassPath;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What stands in for parts of DESMO-J answers the same operations as they do. */
class FastPathIT {
  @TempDir Path scratch;

  @Test
  void theEventListKeepsStocksOrderWithItsQuirk() {
    Differential both =
        Differential.of(scratch, Desmoj.CLASS_PATH, TreeListDriver.class, 80)
            .assertReplaced("event-list")
            .assertMet(TreeListDriver.QUIRK, TreeListDriver.UNSORTED, "SimAbortedException");
    assertThat(both.standInShare()).isGreaterThan(0.9);
  }

  @Test
  void entitiesHaveStocksNamesAndAreListedInStocksOrder() {
    Differential both =
        Differential.of(scratch, Desmoj.CLASS_PATH, EntityDriver.class, 40)
            .assertReplaced("entities", "names")
            .assertMet(EntityDriver.COLLECTED, "ConcurrentModificationException");
    assertThat(both.standInShare()).isGreaterThan(0.2);
  }

  @Test
  void anEventListOfAnotherVersionIsLeftAlone() throws IOException {
    ClassPath other =
        AlteredJar.withOtherCode(
            Desmoj.CLASS_PATH, "desmoj/core/simulator/EventTreeList", "insert", scratch);
    Differential both = Differential.of(scratch, other, TreeListDriver.class, 2);
    assertThat(both.standInShare()).isZero();
    assertThat(both.run().stats().replaced()).contains("names").doesNotContain("event-list");
  }
}
