package horizon.lte.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DelayHistogramTest {
  @Test
  void mergedHistogramGivesTheMeanAndPercentilesOfAllDelays() {
    DelayHistogram low = new DelayHistogram();
    DelayHistogram high = new DelayHistogram();
    for (int i = 0; i < 100; i++) {
      (i < 30 ? low : high).add(100L * i + 50);
    }
    low.addAll(high);
    assertThat(low.meanMicros()).isEqualTo(5000);
    assertThat(low.percentileMicros(50)).isEqualTo(5000);
    assertThat(low.percentileMicros(95)).isEqualTo(9500);
  }
}
