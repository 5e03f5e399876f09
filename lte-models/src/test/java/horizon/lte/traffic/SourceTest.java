package horizon.lte.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import horizon.lte.random.RandomStream;
import org.junit.jupiter.api.Test;

class SourceTest {
  @Test
  void poissonSourceOffersItsRate() {
    assertThat(kilobitsPerSecond(new PoissonSource(300, new RandomStream(1)), 1000))
        .isCloseTo(300, withinPercentage(1));
  }

  @Test
  void voiceSourceTalksHalfOfTheTime() {
    assertThat(kilobitsPerSecond(new VoiceSource(new RandomStream(1)), 50_000))
        .isCloseTo((320 / 20.0 + 120 / 160.0) / 2, withinPercentage(2));
  }

  private static double kilobitsPerSecond(Source source, int seconds) {
    long bits = 0;
    while (source.nextArrivalMicros() < seconds * 1_000_000L) {
      bits += source.takePacketBits();
    }
    return bits / 1e3 / seconds;
  }
}
