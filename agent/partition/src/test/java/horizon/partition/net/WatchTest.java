package horizon.partition.net;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.partition.net.Watch.Missing;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchTest {
  private final Watch watch = new Watch(3, 10);

  private void assertQuietFor(int ticks) {
    for (int tick = 0; tick < ticks; tick++) {
      assertThat(watch.tick()).isNull();
    }
  }

  @Test
  void silenceCountsFromTheLastFrameAndOnlyDuringARun() {
    assertQuietFor(100);
    watch.need(List.of(2));
    assertQuietFor(39);
    watch.heard(2);
    assertQuietFor(39);
    assertThat(watch.tick()).isEqualTo(new Missing(2, false, true));
  }

  @Test
  void aConnectionThatEndedBetweenRunsCountsInTheNext() {
    watch.lost(1);
    assertQuietFor(100);
    watch.need(List.of(1, 2));
    assertQuietFor(5);
    assertThat(watch.tick()).isEqualTo(new Missing(1, true, false));
  }
}
