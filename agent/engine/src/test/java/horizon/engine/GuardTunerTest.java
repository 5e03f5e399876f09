package horizon.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuner is told made-up times, so nothing here is timed. */
class GuardTunerTest implements GuardTuner.Switch {
  private static final long SECOND = 1_000_000_000;

  private final GuardTuner tuner = new GuardTuner(this, 2, Double.NaN);
  private boolean on;
  private int switchedOn;
  private long guardedNanos;
  private long elapsed;

  /** For this long the model is being compiled for the first time. */
  private long busyBesideNanos;

  private long quietNanosEachSecond;

  /** For this long under the guard, the compiler leaves the events one core. */
  private long compilingNanos;

  /** How much the guard slows handlers, at least, in its first seconds. */
  private double earlySlowdown;

  private double earlySeconds = 0.8;

  /** How long rewriting the model takes. */
  private long switchNanos;

  private long turnedAt;

  /** One in so many events can run under the guard. */
  private int guardableOneIn = 1;

  private int samples;

  @Override
  public void turn(boolean wanted) {
    assertThat(wanted).isNotEqualTo(on);
    on = wanted;
    turnedAt = elapsed;
    switchedOn += wanted ? 1 : 0;
  }

  @Override
  public boolean isSettled() {
    return !on || switchNanos == 0 || elapsed - turnedAt >= switchNanos;
  }

  @Override
  public boolean isCompiling() {
    return guardedNanos < compilingNanos;
  }

  @Override
  public boolean isBusyBeside() {
    return elapsed < busyBesideNanos && elapsed % SECOND >= quietNanosEachSecond;
  }

  /** Plays twenty seconds of a model, and returns the share of them that ran in parallel. */
  private double parallelShare(long plainNanos, double lastingSlowdown, double overlap) {
    long parallel = 0;
    elapsed = 0;
    while (elapsed < 20 * SECOND) {
      boolean guarded = tuner.isParallel();
      double slowdown =
          Math.max(lastingSlowdown, guardedNanos < earlySeconds * SECOND ? earlySlowdown : 0);
      assertThat(on || !guarded).as("the guard is on while events overlap").isTrue();
      long perEvent =
          guarded ? (long) (plainNanos * slowdown / (isCompiling() ? 1 : overlap)) : plainNanos;
      long events = Math.max(1, 1_000_000 / perEvent);
      parallel += guarded ? events * perEvent : 0;
      guardedNanos += guarded ? events * perEvent : 0;
      elapsed += events * perEvent;
      tuner.sampled(++samples % guardableOneIn == 0);
      tuner.recordWaste(guarded && overlap < 1 ? events * plainNanos : 0, 0);
      tuner.record(
          events, events * perEvent, guarded ? (long) (events * plainNanos * slowdown) : 0, 0);
      if (!tuner.isParallel()) {
        tuner.leftEngine();
      }
    }
    return (double) parallel / elapsed;
  }

  @Test
  void cheapEventsNeverSwitchTheGuardOn() {
    assertThat(parallelShare(2_000, 1, 2)).isZero();
    assertThat(switchedOn).isZero();
  }

  @Test
  void costlyEventsThatOverlapKeepItOn() {
    assertThat(parallelShare(100_000, 1.05, 1.9)).isGreaterThan(0.99);
    assertThat(switchedOn).isOne();
  }

  @Test
  void norDoTheTurnsOfProcessesWithAnEventNowAndThen() {
    guardableOneIn = 5;
    assertThat(parallelShare(100_000, 1.05, 1.9)).isZero();
  }

  @Test
  void aShortPauseOfTheCompilerIsNotItsEnd() {
    busyBesideNanos = 14 * SECOND;
    quietNanosEachSecond = SECOND / 5;
    assertThat(parallelShare(20_000, 1.05, 1.9)).isLessThan(0.3);
  }

  @Test
  void aModelThatIsStillBeingCompiledStaysInOrder() {
    busyBesideNanos = 10 * SECOND;
    assertThat(parallelShare(100_000, 1.05, 1.9)).isBetween(0.48, 0.5);
  }

  @Test
  void aJvmThatIsAlwaysBusyGetsItsTrialInTheEnd() {
    busyBesideNanos = 100 * SECOND;
    assertThat(parallelShare(100_000, 1.05, 1.9)).isBetween(0.24, 0.25);
  }

  @Test
  void aBusyCompilerIsWaitedFor() {
    compilingNanos = 4 * SECOND;
    assertThat(parallelShare(100_000, 1.3, 1.9)).isGreaterThan(0.99);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 15})
  void soAreHandlersThatAreSlowUntilTheyAreCompiled(double times) {
    earlySlowdown = times;
    assertThat(parallelShare(100_000, 1.3, 1.9)).isGreaterThan(0.99);
  }

  @Test
  void aMachineThatIsSlowToRewriteGetsLongerToCompile() {
    switchNanos = SECOND * 9 / 10;
    earlySlowdown = 6;
    earlySeconds = 2;
    compilingNanos = 5 * SECOND;
    assertThat(parallelShare(20_000, 1.3, 1.9)).isGreaterThan(0.9);
  }

  @Test
  void butNotForEver() {
    compilingNanos = 100 * SECOND;
    assertThat(parallelShare(100_000, 1.3, 1.9)).isLessThan(0.45);
  }

  @Test
  void eventsThatAllConflictSoonHaveItOff() {
    assertThat(parallelShare(100_000, 1, 0.9)).isLessThan(0.03);
    assertThat(on).isFalse();
  }

  @Test
  void overlapThatDoesNotPayForTheTrackingHasItOff() {
    assertThat(parallelShare(100_000, 5, 1.9)).isLessThan(0.1);
    assertThat(on).isFalse();
  }

  @Test
  void aNarrowLossHasItOffOnceTheCodeIsCompiled() {
    assertThat(parallelShare(100_000, 2.1, 1.9)).isLessThan(0.2);
    assertThat(on).isFalse();
  }

  @Test
  void itFollowsAModelWhoseEventsBeginToConflict() {
    assertThat(parallelShare(100_000, 1, 1.9)).isGreaterThan(0.99);
    assertThat(parallelShare(100_000, 1, 0.9)).isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 4})
  void aSlowdownThatShowsOnlyLaterHasItOff(double times) {
    assertThat(parallelShare(100_000, 1.3, 1.9)).isGreaterThan(0.99);
    assertThat(parallelShare(100_000, times, 1.9)).isLessThan(0.3);
    assertThat(on).isFalse();
    assertThat(switchedOn).isOne();
  }

  @Test
  void eventsThatGrowCostlierAreTimedInOrderOnceAndGoOnInParallel() {
    assertThat(parallelShare(100_000, 1.3, 1.9)).isGreaterThan(0.99);
    assertThat(parallelShare(400_000, 1.3, 1.9)).isGreaterThan(0.9);
    assertThat(on).isTrue();
    assertThat(switchedOn).isEqualTo(2);
  }

  @Test
  void aLoadThatComesAndGoesIsNotTimedAtEachChange() {
    for (int phase = 0; phase < 4; phase++) {
      assertThat(parallelShare(phase % 2 == 0 ? 100_000 : 400_000, 1.3, 1.9)).isGreaterThan(0.9);
    }
    assertThat(switchedOn).isEqualTo(2);
  }
}
