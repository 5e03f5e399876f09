package horizon.lte.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horizon.lte.random.RandomStream;
import org.junit.jupiter.api.Test;

class ReceiverTest {
  private static final long ALL_BLOCKS = (1L << Carrier.BLOCKS) - 1;

  /** Cell 1 serves this place, 200 m away. Cell 0 is 300 m away. */
  private static final Position PLACE = new Position(300, 0);

  @Test
  void onlyBlocksThatANeighbourUsesAreDisturbed() {
    Receiver receiver = receiver(ChannelModel.typicalUrban(), 1);
    long mine = 1L << 40;
    double alone = receiver.capacityBits(mine, new Occupancy(0, mine));
    assertThat(receiver.capacityBits(mine, new Occupancy(~mine, mine))).isEqualTo(alone);
    assertThat(receiver.capacityBits(mine, new Occupancy(mine, mine))).isLessThan(alone);
  }

  @Test
  void outageMatchesTheClosedFormForARayleighInterferer() {
    double threshold = 3;
    int trials = 4000;
    int covered = 0;
    ChannelModel model = ChannelModel.typicalUrban();
    for (int seed = 0; seed < trials; seed++) {
      covered += receiver(model, seed).sinr(5, new Occupancy(1, 1)) > threshold ? 1 : 0;
    }
    double signal = LinkBudget.meanSnr(200);
    double interference = LinkBudget.meanSnr(300);
    assertThat((double) covered / trials)
        .isCloseTo(
            Math.exp(-threshold / signal) / (1 + threshold * interference / signal), within(0.025));
  }

  @Test
  void reportedQualityIsTheHighestThatFitsUnderFullLoad() {
    Receiver receiver = receiver(ChannelModel.typicalUrban(), 2);
    ChannelQuality quality = receiver.measure(1);
    // Four pilots stand for twelve subcarriers.
    double samplingErrorBits = 10;
    for (int block = 0; block < Carrier.BLOCKS; block++) {
      double capacity = receiver.capacityBits(1L << block, new Occupancy(ALL_BLOCKS, ALL_BLOCKS));
      assertThat((double) quality.bits(block)).isLessThan(capacity + samplingErrorBits);
      if (quality.cqi(block) < Cqi.MAX) {
        assertThat((double) Cqi.bitsPerBlock(quality.cqi(block) + 1))
            .isGreaterThan(capacity - samplingErrorBits);
      }
    }
  }

  private static Receiver receiver(ChannelModel model, int seed) {
    Receiver receiver = new Receiver(PLACE, HexGrid.sites(2), model, 0.01, new RandomStream(seed));
    receiver.advance();
    return receiver;
  }
}
