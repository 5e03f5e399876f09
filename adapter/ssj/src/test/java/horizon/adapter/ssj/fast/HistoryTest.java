package horizon.adapter.ssj.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
  private static final int LIMIT = 1 << 14;

  private final Shape followed = new Shape(0);
  private final History history = new History(new Shape(0), LIMIT);

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "2, 2", "3, 5", "8, 1430"})
  void everyShapeOfASizeIsTried(int size, int catalanNumber) {
    assertThat(Shape.all(size).stream().map(Shape::signature))
        .doesNotHaveDuplicates()
        .hasSize(catalanNumber);
  }

  /** The list never has fewer than {@code least} events, so its shape is never known outright. */
  @ParameterizedTest
  @CsvSource({"0, 1", "2, 2", "2, 3", "3, 4", "3, 5", "4, 6", "4, 7"})
  void itGivesTheTrueShapeAfterDroppingOldOperations(int least, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int step = 0; step < 4 * LIMIT; step++) {
      if (followed.size() <= least || random.nextInt(16) >= followed.size()) {
        assertThat(history.hasRoom()).isTrue();
        add(random);
      } else {
        remove(random.nextInt(5) == 0 ? random.nextInt(followed.size()) : 0);
      }
    }
    assertThat(history.length()).isLessThanOrEqualTo(LIMIT);
    assertThat(history.replay().signature()).isEqualTo(followed.signature());
  }

  @Test
  void itFillsUpIfTheListIsNeverNearlyEmpty() {
    SplittableRandom random = new SplittableRandom(1);
    for (int step = 0; history.hasRoom(); step++) {
      assertThat(step).isLessThan(LIMIT);
      add(random);
      if (followed.size() > 20) {
        remove(0);
      }
    }
    assertThat(history.replay().signature()).isEqualTo(followed.signature());
  }

  private void add(SplittableRandom random) {
    if (random.nextInt(10) == 0) {
      followed.addFirst();
      history.note(History.ADD_FIRST, 0);
    } else {
      int rank = random.nextInt(followed.size() + 1);
      followed.add(rank);
      history.note(History.ADD, rank);
    }
  }

  private void remove(int rank) {
    followed.remove(rank);
    history.note(History.REMOVE, rank);
    history.shrankTo(followed.size());
  }
}
