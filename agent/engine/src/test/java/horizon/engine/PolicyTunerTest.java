package horizon.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The tuner is told made-up yields, so nothing here is timed. */
class PolicyTunerTest {
  private static final long SLICE = 10_000_000;
  private static final int THREADS = 4;

  private final Random noise = new Random(1);
  private final Set<Policy> tried = new HashSet<>();
  private PolicyTuner tuner = new PolicyTuner(THREADS, Double.NaN);

  /** Plays a model whose optimism undoes so much, and returns the mean yield. */
  private double play(int seconds, double undone, ToDoubleFunction<Policy> yieldOf) {
    double sum = 0;
    for (int slice = 0; slice < 100 * seconds; slice++) {
      Policy policy = tuner.current();
      assertThat(tuner.learns() || !policy.sync().isHeuristic()).isTrue();
      tried.add(policy);
      double yield = yieldOf.applyAsDouble(policy);
      sum += yield;
      long useful = (long) (SLICE * yield * (1 + 0.03 * noise.nextGaussian()));
      tuner.record(SLICE, useful, policy.sync() == Sync.OPTIMISTIC ? (long) (undone * SLICE) : 0);
    }
    return sum / (100 * seconds);
  }

  private static double localIsBestAt(double threshold, Policy policy) {
    return switch (policy.sync()) {
      case LOCAL -> 3.4 - 0.3 * Math.abs(Math.log(policy.threshold() / threshold));
      case BARRIER -> 1;
      default -> 2;
    };
  }

  @Test
  void whereNothingIsUndoneNothingElseIsTried() {
    play(60, 0.01, policy -> 2.5);

    assertThat(tried).containsExactly(Policy.OPTIMISTIC);
    assertThat(tuner.learns()).isFalse();
    assertThat(tuner.mayImprove()).isFalse();
  }

  @Test
  void itFindsTheBestHeuristicAndItsThreshold() {
    play(120, 1.5, policy -> localIsBestAt(0.007, policy));

    assertThat(play(200, 1.5, policy -> localIsBestAt(0.007, policy))).isGreaterThan(0.95 * 3.4);
  }

  @Test
  void itFindsTheBarrier() {
    assertThat(play(60, 2, policy -> policy.sync() == Sync.BARRIER ? 3 : 2))
        .isGreaterThan(0.95 * 3);
  }

  @Test
  void trialsThatLoseCostLittle() {
    assertThat(play(60, 1, policy -> policy.sync() == Sync.OPTIMISTIC ? 3 : 1))
        .isGreaterThan(0.98 * 3);
    assertThat(tried).hasSize(5);
  }

  @Test
  void itFollowsAChangeOfLoad() {
    play(20, 2, policy -> policy.sync() == Sync.BARRIER ? 3 : 2);
    play(3, 0, policy -> policy.sync() == Sync.OPTIMISTIC ? 3.8 : 1);

    assertThat(tuner.current()).isEqualTo(Policy.OPTIMISTIC);
  }

  @Test
  void theUsersThresholdIsKept() {
    tuner = new PolicyTuner(THREADS, 0.3);
    play(60, 1.5, policy -> localIsBestAt(0.1, policy));

    assertThat(tried)
        .filteredOn(policy -> policy.sync().isHeuristic())
        .extracting(Policy::threshold)
        .containsOnly(0.3);
  }
}
