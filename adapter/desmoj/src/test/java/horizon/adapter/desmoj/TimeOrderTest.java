package horizon.adapter.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeOrderTest {
  private record Element(long time, int value) {}

  private final List<Element> expected = new ArrayList<>();
  private final TimeOrder order = new TimeOrder();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void behavesAsAnyListWhileItGrowsAndEmpties(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int step = 0; step < 20_000; step++) {
      int size = expected.size();
      if (size == 0 || isAddition(random, step)) {
        int index = random.nextBoolean() ? size : random.nextInt(size + 1);
        Element element = new Element(random.nextLong(), step);
        expected.add(index, element);
        order.add(index, element.time(), step);
      } else {
        removeOne(random);
      }
      checkNowAndThen(step);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 100, 5_000})
  void addsBehindAllThatAreNotLaterAndTiesOnlyWhenAllowed(int instants) {
    SplittableRandom random = new SplittableRandom(instants);
    for (int step = 0; step < 10_000; step++) {
      if (expected.isEmpty() || isAddition(random, step)) {
        long time = random.nextInt(instants);
        boolean mayTie = random.nextInt(4) > 0;
        int behind = countBefore(time + 1);
        assertThat(order.firstFrom(time)).isEqualTo(countBefore(time));
        boolean isAdded = order.addByTime(time, step, mayTie);
        assertThat(isAdded).isEqualTo(mayTie || behind == countBefore(time));
        if (isAdded) {
          expected.add(behind, new Element(time, step));
        }
      } else {
        removeOne(random);
      }
      checkNowAndThen(step);
    }
  }

  private static boolean isAddition(SplittableRandom random, int step) {
    boolean isGrowing = step / 2500 % 2 == 0;
    return random.nextInt(10) < (isGrowing ? 8 : 1);
  }

  private int countBefore(long time) {
    return (int) expected.stream().takeWhile(element -> element.time() < time).count();
  }

  private void removeOne(SplittableRandom random) {
    int index = random.nextBoolean() ? 0 : random.nextInt(expected.size());
    assertThat(order.remove(index)).isEqualTo(expected.remove(index).value());
  }

  private void checkNowAndThen(int step) {
    if (step % 250 == 0) {
      assertThat(
              IntStream.range(0, order.size())
                  .mapToObj(index -> new Element(order.timeAt(index), order.get(index))))
          .isEqualTo(expected);
    }
  }
}
