package horizon.adapter.desmoj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoteSequenceTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void behavesAsAnyListWhileItGrowsAndEmpties(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Object> expected = new ArrayList<>();
    List<Object> sequence = new NoteSequence();
    for (int step = 0; step < 20_000; step++) {
      boolean growing = step / 2500 % 2 == 0;
      int size = expected.size();
      if (size == 0 || random.nextInt(10) < (growing ? 8 : 1)) {
        int index = random.nextBoolean() ? size : random.nextInt(size + 1);
        expected.add(index, step);
        sequence.add(index, step);
      } else {
        int index = random.nextBoolean() ? 0 : random.nextInt(size);
        assertThat(sequence.indexOf(expected.get(index))).isEqualTo(index);
        assertThat(sequence.remove(index)).isEqualTo(expected.remove(index));
      }
      if (step % 250 == 0) {
        assertThat(sequence).isEqualTo(expected);
      }
    }
    assertThat(sequence).isEqualTo(expected).doesNotContain(-1);
  }

  @Test
  void refusesAnIndexThatItDoesNotHave() {
    assertThatThrownBy(() -> new NoteSequence().get(0))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> new NoteSequence().add(1, "note"))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
