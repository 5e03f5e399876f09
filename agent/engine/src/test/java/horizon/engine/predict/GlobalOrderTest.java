package horizon.engine.predict;

import static horizon.engine.predict.Lessons.none;
import static horizon.engine.predict.Lessons.one;
import static horizon.engine.predict.Lessons.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GlobalOrderTest {
  private final Kinds kinds = new Kinds();
  private final Kind first = kinds.of(0, 1);
  private final Kind second = kinds.of(0, 2);
  private final GlobalOrder heuristic = new GlobalOrder(kinds, 10);
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void onlyTheEarliestSuccessorCountsAndATieIsNoConflict() {
    repeat(20, heuristic, first, one(second, 5).add(first, 2));
    assertThat(heuristic.chance(one(first, 2))).isZero();
    assertThat(heuristic.chance(one(first, 2.001))).isOne();
  }

  @Test
  void theRoundingOfTimesDoesNotBreakATie() {
    for (int i = 1; i <= 100; i++) {
      double now = 7.3 * i;
      heuristic.learn(first, one(second, (now + 0.1) - now));
    }
    assertThat(heuristic.chance(one(first, 0.1))).isZero();
  }

  @Test
  void unfinishedEventsCountAsIndependent() {
    for (int i = 0; i < 100; i++) {
      heuristic.learn(first, one(second, 1 + i % 4));
      heuristic.learn(second, i % 2 == 0 ? none() : one(first, 1));
    }
    Events both = one(first, 1.5).add(second, 1e9);
    assertThat(heuristic.chance(both)).isEqualTo(1 - 0.75 * 0.5);
    assertThat(heuristic.admits(first, both, 0.63)).isTrue();
    assertThat(heuristic.admits(first, both, 0.62)).isFalse();
  }

  @Test
  void followsAnExponentialDistributionAtAnyScale() {
    for (double mean : new double[] {1e-9, 1, 1e9}) {
      var scaled = new GlobalOrder(kinds, 10);
      for (int i = 0; i < 20_000; i++) {
        scaled.learn(first, one(second, mean * random.nextExponential()));
      }
      for (double gap : new double[] {0.01, 0.1, 0.5, 1}) {
        double exact = 1 - Math.exp(-gap);
        assertThat(scaled.chance(one(first, mean * gap))).isCloseTo(exact, within(0.2 * exact));
      }
    }
  }

  @Test
  void anUnknownTypeMayScheduleAnythingButANewUnitIsLikeTheOthers() {
    repeat(20, heuristic, first, one(first, 2));
    assertThat(heuristic.chance(one(second, 1))).isZero();
    assertThat(heuristic.chance(one(kinds.of(1, 1), 1))).isOne();
    assertThat(heuristic.chance(one(kinds.of(1, 1), 0))).isZero();
  }

  @Test
  void relearnsDelaysThatHaveDriftedEitherWay() {
    teachUniform(20_000, 10, 20);
    teachUniform(200, 1, 2);
    assertThat(heuristic.chance(one(first, 2))).isCloseTo(1, within(1e-9));
    teachUniform(20_000, 1, 2);
    teachUniform(200, 10, 20);
    assertThat(heuristic.chance(one(first, 9))).isZero();
  }

  @Test
  void keepsARareDelayWhileNothingDrifts() {
    heuristic.learn(first, one(second, 1));
    teachUniform(19_999, 10, 20);
    assertThat(heuristic.chance(one(first, 10))).isCloseTo(1 / 20_000.0, within(1e-5));
  }

  @Test
  void refusesASenselessNumberOfBuckets() {
    assertThatIllegalArgumentException().isThrownBy(() -> new GlobalOrder(kinds, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new GlobalOrder(kinds, 257));
  }

  private void teachUniform(int samples, double low, double high) {
    for (int i = 0; i < samples; i++) {
      heuristic.learn(first, one(second, random.nextDouble(low, high)));
    }
  }
}
