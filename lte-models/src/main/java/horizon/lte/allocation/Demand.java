package horizon.lte.allocation;

import horizon.lte.radio.Carrier;
import horizon.lte.radio.ChannelQuality;
import horizon.lte.radio.Cqi;

/**
 * What one terminal asks of a TTI.
 *
 * @param waitingBits the length of its queue
 * @param weight the worth of one of its bits, a whole number so that the optimum is exact
 * @param quality its latest report
 */
public record Demand(int waitingBits, long weight, ChannelQuality quality) {
  /** Returns the worth of giving the block to this terminal. */
  long value(int block) {
    return weight * Math.min(quality.bits(block), waitingBits);
  }

  /** Returns the fewest blocks that could empty the queue, or else all that are usable. */
  int quota() {
    int[] blocksByCqi = new int[Cqi.MAX + 1];
    for (int block = 0; block < Carrier.BLOCKS; block++) {
      blocksByCqi[quality.cqi(block)]++;
    }
    int quota = 0;
    int rest = waitingBits;
    for (int cqi = Cqi.MAX; cqi > 0 && rest > 0; cqi--) {
      int bits = Cqi.bitsPerBlock(cqi);
      int taken = Math.min(blocksByCqi[cqi], (rest + bits - 1) / bits);
      quota += taken;
      rest -= taken * bits;
    }
    return quota;
  }
}
