package horizon.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The tuner is told made-up times, so nothing here is timed. */
class TunerTest {
  private static final long SECOND = 1_000_000_000;

  private final Tuner tuner = new Tuner();

  @BeforeEach
  void theModelDeclaresUnits() {
    tuner.sawDeclared = true;
  }

  /** Plays ten seconds of a model, and returns the share of them that ran in parallel. */
  private double parallelShare(long inOrderNanos, long parallelNanos) {
    long parallel = 0;
    long elapsed = 0;
    while (elapsed < 10 * SECOND) {
      long perEvent = tuner.isParallel() ? parallelNanos : inOrderNanos;
      long events = Math.max(1, 1_000_000 / perEvent);
      parallel += tuner.isParallel() ? events * perEvent : 0;
      elapsed += events * perEvent;
      long ranAhead = tuner.isParallel() ? events : 0;
      tuner.record(events, events * perEvent, ranAhead * inOrderNanos, ranAhead);
    }
    return (double) parallel / elapsed;
  }

  @Test
  void cheapEventsNeverGoParallel() {
    assertThat(parallelShare(100, 50)).isZero();
  }

  @Test
  void aModelWithoutUnitsNeverGoesParallel() {
    tuner.sawDeclared = false;
    assertThat(parallelShare(1_000_000, 500_000)).isZero();
  }

  @Test
  void costlyEventsGoParallelAtOnceAndStay() {
    assertThat(parallelShare(1_000_000, 520_000)).isGreaterThan(0.99);
  }

  @Test
  void costlyEventsStayInOrderIfGoingParallelCostsMore() {
    assertThat(parallelShare(60_000, 90_000)).isLessThan(0.08);
  }

  @Test
  void shortRunsNeverStartWorkers() {
    for (int run = 0; run < 5_000; run++) {
      tuner.record(10, 1_000_000, 0, 0);
      tuner.runEnded();
      assertThat(tuner.isParallel()).isFalse();
    }
  }

  @Test
  void eventsThatAreOnlySlowUntilCompiledNeverGoParallel() {
    for (long nanos :
        new long[] {
          125_000, 33_000, 15_000, 10_000, 6_000, 5_000, 4_000, 3_400, 3_000, 3_400, 1_000
        }) {
      tuner.record(10_000_000 / nanos + 1, 10_000_000, 0, 0);
      assertThat(tuner.isParallel()).isFalse();
    }
  }

  @Test
  void smallEventsGoParallelIfThatIsFaster() {
    assertThat(parallelShare(4_000, 3_200)).isGreaterThan(0.85);
  }

  @Test
  void tinyEventsAreTriedOnlyInALongRun() {
    for (int tens = 0; tens < 3; tens++) {
      assertThat(parallelShare(1_000, 700)).isLessThan(0.001);
    }
    assertThat(parallelShare(1_000, 700)).isGreaterThan(0.9);
  }

  @Test
  void losingTrialsCostAFewPercentAtMost() {
    double halfSpeed = 0.5;
    assertThat(parallelShare(4_000, 8_000)).as("the engine's warm-up").isBetween(0.1, 0.2);
    assertThat(parallelShare(4_000, 8_000) * halfSpeed).isBetween(1e-6, 0.025);
  }

  @Test
  void itFollowsALoadThatChanges() {
    assertThat(parallelShare(100_000, 52_000)).isGreaterThan(0.99);
    assertThat(parallelShare(100, 300)).isLessThan(0.03);
    assertThat(parallelShare(100_000, 52_000)).isGreaterThan(0.99);
  }
}
