package horizon.engine.predict;

import static horizon.engine.predict.Lessons.none;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ArrivalPatternTest {
  private final Kinds kinds = new Kinds();
  private final Kind send = kinds.of(0, 1);
  private final Kind ack = kinds.of(1, 1);
  private final Kind timeout = kinds.of(2, 1);
  private final ArrivalPattern heuristic = new ArrivalPattern(kinds);

  private void retire(int times, Kind... pattern) {
    for (int i = 0; i < times * pattern.length; i++) {
      heuristic.learn(pattern[i % pattern.length], none());
    }
  }

  @Test
  void theChanceIsThatOfAnyOtherTypeFollowingTheLastOneStarted() {
    retire(50, send, ack, send, ack, send, ack, send, timeout);
    heuristic.started(send);
    assertThat(heuristic.chance(ack)).isEqualTo(0.25);
    assertThat(heuristic.chance(timeout)).isEqualTo(0.75);
    assertThat(heuristic.chance(send)).isOne();
    assertThat(heuristic.admits(ack, none(), 0.26)).isTrue();
    assertThat(heuristic.admits(ack, none(), 0.25)).isFalse();
    heuristic.started(ack);
    assertThat(heuristic.chance(send)).isZero();
  }

  @Test
  void eachUnitHasItsOwnPattern() {
    Kind sendElsewhere = kinds.of(0, 2);
    retire(50, send, sendElsewhere, ack, sendElsewhere);
    heuristic.started(send);
    heuristic.started(sendElsewhere);
    assertThat(heuristic.chance(ack)).isZero();
    assertThat(heuristic.chance(sendElsewhere)).isZero();
    assertThat(heuristic.chance(kinds.of(1, 2))).isOne();
  }

  @Test
  void aNewUnitBorrowsThePatternOfTheOthers() {
    retire(50, send, ack);
    heuristic.started(kinds.of(0, 2));
    assertThat(heuristic.chance(kinds.of(1, 2))).isZero();
  }

  @Test
  void aFewSamplesAreNotBelieved() {
    retire(3, send, ack);
    heuristic.started(send);
    assertThat(heuristic.chance(ack)).isOne();
  }

  @Test
  void learnsNoPairAcrossSkippedEvents() {
    for (int run = 0; run < 50; run++) {
      retire(1, send, ack, send);
      heuristic.skipped();
    }
    heuristic.started(send);
    assertThat(heuristic.chance(ack)).isZero();
  }

  @Test
  void relearnsAPatternThatHasChanged() {
    retire(20_000, send, ack);
    retire(800, send, timeout);
    heuristic.started(send);
    assertThat(heuristic.chance(timeout)).isCloseTo(0, within(1e-12));
    assertThat(heuristic.chance(ack)).isOne();
  }
}
