package horizon.conformance.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.desmoj.model.Partitioned;
import horizon.conformance.jvm.Jvms;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One DESMO-J model in several real JVMs. */
class PartitionIT {
  private static final int SEEDS = Integer.getInteger("conformance.seeds", 8);

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {Desmoj.PARALLEL, "sync=optimistic,isolation=checked,threads=3"})
  void givesTheOraclesResults(String options) {
    Launch launch = new Launch(scratch, Desmoj.CLASS_PATH, Partitioned.class, 4, SEEDS).briefly();
    List<Outcome> outcomes = new Jvms(scratch, 2).run(launch, options);
    Jvms.assertIdentical(outcomes, launch.stock());
    assertThat(outcomes).allSatisfy(jvm -> assertThat(jvm.stats().overlapped()).isPositive());
  }

  @Test
  void theDefaultListIsRefusedSinceItsTiesDependOnOtherEvents() {
    Launch launch = new Launch(scratch, Desmoj.CLASS_PATH, Partitioned.class, 2, 1, "default");
    Jvms.assertAllSay(new Jvms(scratch, 2).run(launch.briefly(), ""), "SortedMapEventList");
  }
}
