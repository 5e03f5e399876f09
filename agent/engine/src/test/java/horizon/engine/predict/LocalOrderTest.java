package horizon.engine.predict;

import static horizon.engine.predict.Lessons.none;
import static horizon.engine.predict.Lessons.one;
import static horizon.engine.predict.Lessons.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LocalOrderTest {
  private final Kinds kinds = new Kinds();
  private final Kind a = kinds.of(0, 1);
  private final Kind b = kinds.of(1, 2);
  private final Kind c = kinds.of(2, 3);
  private final Kind d = kinds.of(3, 4);
  private final SplittableRandom random = new SplittableRandom(1);

  /** It grows each tree to the end, so its upper bound is its estimate. */
  private final LocalOrder heuristic =
      new LocalOrder(kinds, 10, EnumSet.complementOf(EnumSet.of(Optimization.EARLY_EXIT)));

  private double chance(Kind pending, Events unfinished) {
    return heuristic.upperBound(pending, unfinished, 0.5);
  }

  private void teachLeaves(Kind... leaves) {
    for (Kind leaf : leaves) {
      repeat(20, heuristic, leaf, none());
    }
  }

  @Test
  void constantDelaysAddUpAlongAPathAndATieIsNoConflict() {
    repeat(20, heuristic, a, one(b, 2));
    repeat(20, heuristic, b, one(c, 3));
    teachLeaves(c);
    assertThat(chance(c, one(a, 5))).isZero();
    assertThat(chance(c, one(a, 5.001))).isOne();
    assertThat(chance(b, one(a, 3))).isOne();
    assertThat(chance(d, one(a, 1e6))).isZero();
  }

  @Test
  void anyTypeOnThePendingUnitConflictsButTheUnfinishedEventItselfDoesNot() {
    repeat(20, heuristic, a, one(b, 2));
    teachLeaves(b);
    assertThat(chance(kinds.of(0, b.unit()), one(a, 3))).isOne();
    assertThat(chance(a, one(a, 3))).isZero();
  }

  @Test
  void branchesMultiplyAlongAPathAndAddUpAcrossPaths() {
    for (int i = 0; i < 200; i++) {
      heuristic.learn(a, i % 4 == 0 ? one(b, 1) : one(c, 1));
      heuristic.learn(b, i % 2 == 0 ? one(d, 1) : none());
      heuristic.learn(c, i % 10 == 0 ? one(d, 5) : none());
    }
    teachLeaves(d);
    assertThat(chance(d, one(a, 3))).isCloseTo(0.25 * 0.5, within(1e-6));
    assertThat(chance(d, one(a, 7))).isCloseTo(0.25 * 0.5 + 0.75 * 0.1, within(1e-6));
    assertThat(chance(d, one(a, 7).add(b, 2))).isCloseTo(1 - 0.8 * 0.5, within(1e-6));
  }

  @Test
  void twoDiceConvolve() {
    for (int i = 0; i < 60; i++) {
      heuristic.learn(a, one(b, 1 + i % 6));
      heuristic.learn(b, one(c, 1 + i % 6));
    }
    teachLeaves(c);
    // Of the 36 throws, 3 sum to 3 or less, 10 to 5 or less, and 21 to 7 or less.
    assertThat(chance(c, one(a, 3.5))).isCloseTo(3 / 36.0, within(1e-6));
    assertThat(chance(c, one(a, 5.5))).isCloseTo(10 / 36.0, within(1e-6));
    assertThat(chance(c, one(a, 7.5))).isCloseTo(21 / 36.0, within(1e-6));
  }

  @Test
  void twoUniformDelaysSumToATriangle() {
    for (int i = 0; i < 20_000; i++) {
      heuristic.learn(a, one(b, random.nextDouble(1, 2)));
      heuristic.learn(b, one(c, random.nextDouble(1, 2)));
    }
    teachLeaves(c);
    assertThat(chance(c, one(a, 2))).isZero();
    assertThat(chance(c, one(a, 2.5))).isCloseTo(0.125, within(0.02));
    assertThat(chance(c, one(a, 3))).isCloseTo(0.5, within(0.02));
    assertThat(chance(c, one(a, 3.5))).isCloseTo(0.875, within(0.02));
  }

  @Test
  void onlyTheFirstArrivalOnAPathCounts() {
    for (int i = 0; i < 100; i++) {
      heuristic.learn(a, i % 2 == 0 ? one(b, 1) : none());
      heuristic.learn(b, one(a, 1));
    }
    assertThat(chance(b, one(a, 20))).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void aFastTimerThreatensOnlyItsOwnUnit() {
    repeat(20, heuristic, a, one(a, 1e-6));
    assertThat(chance(a, one(a, 1))).isOne();
    assertThat(chance(b, one(a, 1))).isZero();
  }

  @Test
  void aCycleOfZeroDelaySumsToItsGeometricSeries() {
    for (int i = 0; i < 200; i++) {
      heuristic.learn(a, one(b, 0));
      heuristic.learn(b, i % 2 == 0 ? one(a, 0) : i % 4 == 1 ? one(c, 0) : none());
    }
    teachLeaves(c);
    assertThat(chance(c, one(a, 1))).isCloseTo(0.25 / (1 - 0.5), within(1e-5));
    assertThat(chance(d, one(a, 1))).isCloseTo(0, within(1e-5));
  }

  @Test
  void anEndlessBranchingCycleOfZeroDelayEndsInARefusal() {
    for (Kind kind : new Kind[] {a, b, c}) {
      repeat(20, heuristic, kind, one(a, 0).add(b, 0).add(c, 0));
    }
    assertThat(heuristic.admits(d, one(a, 1), 0.99)).isFalse();
    assertThat(heuristic.admits(d, one(a, 0), 0.01)).isTrue();
  }

  @Test
  void whatIsUnknownMayConflictAnywhere() {
    repeat(20, heuristic, a, one(b, 2));
    assertThat(chance(d, one(a, 1))).isZero();
    assertThat(chance(d, one(a, 3))).isOne();
    assertThat(chance(d, one(c, 1))).isOne();
  }

  @Test
  void successorsBeyondTheWidestFanOutMayConflictAnywhere() {
    teachFanOut(0, 2 * SuccessorGraph.MAX_FAN_OUT, 512);
    assertThat(chance(d, one(a, 2))).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void aFanOutMayOverflowAgainAfterItsOverflowWasForgotten() {
    int widest = SuccessorGraph.MAX_FAN_OUT;
    teachFanOut(0, 2 * widest, 2048);
    teachFanOut(0, widest, 2048);
    teachFanOut(widest, 2 * widest, 1024);
    assertThat(chance(d, one(a, 2))).isBetween(0.5, 1.0);
  }

  /** Has {@code a} schedule a leaf on each of some further units in turn. */
  private void teachFanOut(int first, int units, int events) {
    teachLeaves(b);
    for (int i = 0; i < events; i++) {
      heuristic.learn(a, one(kinds.of(b.type(), d.unit() + 1 + first + i % units), 1));
    }
  }

  @Test
  void aCachedForecastFollowsADelayThatHasDrifted() {
    teachLeaves(b);
    repeat(50_000, heuristic, a, one(b, 1.75));
    assertThat(chance(b, one(a, 1.9))).isOne();
    repeat(5_000, heuristic, a, one(b, 1.95));
    assertThat(chance(b, one(a, 1.9))).isZero();
    assertThat(chance(b, one(a, 1.99))).isOne();
  }

  @Test
  void aCachedForecastFollowsARouteThatHasChanged() {
    teachLeaves(b, c);
    repeat(50_000, heuristic, a, one(b, 1));
    assertThat(chance(c, one(a, 2))).isZero();
    repeat(5_000, heuristic, a, one(c, 1));
    assertThat(chance(c, one(a, 2))).isOne();
    assertThat(chance(b, one(a, 2))).isZero();
  }
}
