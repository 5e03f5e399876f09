package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Stats;
import horizon.conformance.ssj.model.LongRun;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The agent's memory grows with neither the events nor the runs. */
class MemoryIT {
  @TempDir Path scratch;

  /** The heap overflows if the long run keeps 16 bytes an event, or if finished runs are kept. */
  @ParameterizedTest(name = "{0} runs of {1} events")
  @CsvSource({"1, 200000", "1, 2000000", "200, 200"})
  void fitsInASmallHeap(int runs, int events) {
    Launch launch = Ssj.launch(scratch, LongRun.class, runs, events).withJvmOption("-Xmx24m");

    Stats stats = Ssj.compare(launch).stats();

    assertThat(stats.events()).isEqualTo(runs * (events + 1L));
    assertThat(stats.overlapped()).isPositive();
  }
}
