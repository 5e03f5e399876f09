package horizon.adapter.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TimesTest {
  private static final double[] ASCENDING = {
    Double.NEGATIVE_INFINITY,
    -10,
    -Double.MIN_VALUE,
    0,
    Double.MIN_VALUE,
    0.3,
    0.1 + 0.2,
    1e300,
    Double.POSITIVE_INFINITY
  };

  @Test
  void keysKeepOrderAndValue() {
    long[] keys = Arrays.stream(ASCENDING).mapToLong(Times::key).toArray();
    assertThat(keys)
        .isSorted()
        .doesNotHaveDuplicates()
        .doesNotContain(Long.MIN_VALUE, Long.MAX_VALUE);
    assertThat(Arrays.stream(keys).mapToDouble(Times::value).toArray()).containsExactly(ASCENDING);
  }

  @Test
  void bothZerosTieAsTheyDoInSsj() {
    assertThat(Times.key(-0.0)).isEqualTo(Times.key(0.0));
  }
}
