package horizon.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The times are made up, so nothing here is timed. */
class KernelLoadTest {
  private static final long MILLI = 1_000_000;

  private final KernelLoad load = new KernelLoad();

  @Test
  void whatTheKernelDidBeforeTheFirstSampleDoesNotCount() {
    assertThat(load.sample(100 * MILLI, 90 * MILLI)).isFalse();
    assertThat(load.sample(200 * MILLI, 90 * MILLI)).isFalse();
  }

  @Test
  void itIsHighOnlyWhilePagesAreFirstTouched() {
    load.sample(0, 0);
    assertThat(load.sample(100 * MILLI, 60 * MILLI)).isTrue();
    assertThat(load.sample(200 * MILLI, 120 * MILLI)).isTrue();
    assertThat(load.sample(300 * MILLI, 136 * MILLI)).isFalse();
  }
}
