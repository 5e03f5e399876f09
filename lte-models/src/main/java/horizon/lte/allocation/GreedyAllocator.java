package horizon.lte.allocation;

import horizon.lte.radio.Carrier;
import java.util.ArrayList;
import java.util.List;

/** Serves the heaviest demand first, with its best free blocks until its queue is covered. */
public final class GreedyAllocator implements Allocator {
  @Override
  public long[] allocate(List<Demand> demands, int firstBlock) {
    long[] blocks = new long[demands.size()];
    long taken = 0;
    for (int index : heaviestFirst(demands)) {
      blocks[index] = cover(demands.get(index), taken, firstBlock);
      taken |= blocks[index];
    }
    return blocks;
  }

  private static List<Integer> heaviestFirst(List<Demand> demands) {
    List<Integer> order = new ArrayList<>(demands.size());
    for (int index = 0; index < demands.size(); index++) {
      order.add(index);
    }
    order.sort((a, b) -> Long.compare(demands.get(b).weight(), demands.get(a).weight()));
    return order;
  }

  private static long cover(Demand demand, long taken, int firstBlock) {
    long chosen = 0;
    for (int rest = demand.waitingBits(); rest > 0; ) {
      long best = 0;
      int bestBits = 0;
      for (int i = 0; i < Carrier.BLOCKS; i++) {
        int block = (firstBlock + i) % Carrier.BLOCKS;
        int bits = demand.quality().bits(block);
        if (bits > bestBits && ((taken | chosen) >>> block & 1) == 0) {
          best = 1L << block;
          bestBits = bits;
        }
      }
      if (best == 0) {
        break;
      }
      chosen |= best;
      rest -= bestBits;
    }
    return chosen;
  }
}
