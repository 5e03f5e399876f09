package horizon.wireless.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfdmTest {
  @Test
  void dataAvoidsTheCarrierAndThePilots() {
    assertThat(Ofdm.offsets())
        .hasSize(48)
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(-26)
        .endsWith(26)
        .doesNotContain(-21, -7, 0, 7, 21);
  }

  @ParameterizedTest
  @CsvSource({"9, 24", "10, 28", "64, 44", "1024, 364"})
  void frameIsAPreambleAndWholeSymbols(int bytes, long micros) {
    assertThat(Ofdm.frameNanos(bytes)).isEqualTo(micros * 1000);
  }

  /** With half of the band dead, the rest needs (1 + 10^1.2)^2 - 1, which is 24.52 dB. */
  @ParameterizedTest
  @CsvSource({
    "11.99, 11.99, false",
    "12.01, 12.01, true",
    "-300, 24.5, false",
    "-300, 24.55, true",
    "200, 200, true"
  })
  void decodesFromTheCapacityOfAFlatChannelAtTwelveDecibels(
      double lowerHalfDb, double upperHalfDb, boolean decoded) {
    double[] snrs = new double[48];
    Arrays.setAll(snrs, k -> Math.pow(10, (k < 24 ? lowerHalfDb : upperHalfDb) / 10));
    assertThat(Ofdm.decodes(snrs)).isEqualTo(decoded);
  }
}
