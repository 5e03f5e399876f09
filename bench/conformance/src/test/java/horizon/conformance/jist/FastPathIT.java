package horizon.conformance.jist;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.differential.Differential;
import horizon.conformance.jist.fast.HeapDriver;
import horizon.conformance.jvm.AlteredJar;
import horizon.conformance.jvm.ClassPath;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What stands in for JiST's heap answers the same operations as it does. */
class FastPathIT {
  @TempDir Path scratch;

  @Test
  void theHeapBreaksTiesAsStocksDoes() {
    Differential both =
        Differential.of(scratch, Jist.CLASS_PATH, HeapDriver.class, 60)
            .assertReplaced("event-list")
            .assertMet(HeapDriver.TIE_OUT_OF_TURN, "ArrayIndexOutOfBoundsException");
    assertThat(both.standInShare()).isBetween(0.3, 0.9);
  }

  @Test
  void aHeapOfAnotherVersionIsLeftAlone() throws IOException {
    ClassPath other =
        AlteredJar.withOtherCode(
            Jist.CLASS_PATH, "jist/runtime/Scheduler$Heap", "heapify", scratch);
    Differential both = Differential.of(scratch, other, HeapDriver.class, 4);
    assertThat(both.standInShare()).isZero();
    assertThat(both.run().stats().replaced()).doesNotContain("event-list");
  }
}
