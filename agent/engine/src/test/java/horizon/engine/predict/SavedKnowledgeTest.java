package horizon.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import horizon.engine.predict.Lessons.RandomModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SavedKnowledgeTest {
  enum Subject {
    ARRIVAL_PATTERN,
    GLOBAL_ORDER,
    LOCAL_ORDER;

    Heuristic create(Kinds kinds) {
      return switch (this) {
        case ARRIVAL_PATTERN -> new ArrivalPattern(kinds);
        case GLOBAL_ORDER -> new GlobalOrder(kinds, 10);
        case LOCAL_ORDER -> new LocalOrder(kinds, 10);
      };
    }
  }

  private final RandomModel model = new RandomModel(1);

  private static byte[] write(Heuristic heuristic) throws IOException {
    var bytes = new ByteArrayOutputStream();
    heuristic.write(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  private static Heuristic read(Subject subject, Kinds kinds, byte[] bytes) throws IOException {
    Heuristic heuristic = subject.create(kinds);
    heuristic.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    return heuristic;
  }

  private byte[] saved(Subject subject) throws IOException {
    return write(model.teach(subject.create(model.kinds)));
  }

  @ParameterizedTest
  @EnumSource
  void whatIsReadDecidesAndWritesTheSame(Subject subject) throws IOException {
    Heuristic original = model.teach(subject.create(model.kinds));
    Heuristic copy = read(subject, model.kinds, write(original));
    assertThat(write(copy)).isEqualTo(write(original));
    assertThat(model.decisions(copy, 500))
        .contains("y", "n")
        .isEqualTo(model.decisions(original, 500));
  }

  @ParameterizedTest
  @EnumSource
  void refusesWhatIsCutShort(Subject subject) throws IOException {
    byte[] whole = saved(subject);
    for (int length = 0; length < whole.length; length += 7) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatIOException().isThrownBy(() -> read(subject, model.kinds, part));
    }
  }

  @ParameterizedTest
  @EnumSource
  void refusesKindsThatItDoesNotHave(Subject subject) throws IOException {
    byte[] bytes = saved(subject);
    assertThatIOException().isThrownBy(() -> read(subject, new Kinds(), bytes));
  }

  @ParameterizedTest
  @EnumSource
  void refusesANumberThatIsNone(Subject subject) throws IOException {
    byte[] bytes = saved(subject);
    // Each ends with a count.
    ByteBuffer.wrap(bytes).putDouble(bytes.length - Double.BYTES, Double.NaN);
    assertThatIOException().isThrownBy(() -> read(subject, model.kinds, bytes));
  }

  @ParameterizedTest
  @EnumSource
  void aChangedByteIsRefusedOrLeavesItWorking(Subject subject) throws IOException {
    byte[] whole = saved(subject);
    var random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) random.nextInt(1, 256);
      try {
        Heuristic heuristic = read(subject, model.kinds, damaged);
        assertThat(model.decisions(heuristic, 20) + model.decisions(model.teach(heuristic), 20))
            .hasSize(40);
      } catch (IOException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
