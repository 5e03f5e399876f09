package horizon.lte.allocation;

import horizon.lte.radio.Carrier;
import java.util.List;

/**
 * Maximises the sum of {@link Demand#value} over the allocated blocks, exactly, with no terminal
 * above its {@link Demand#quota}.
 */
public final class OptimalAllocator implements Allocator {
  /** The column that takes the blocks that stay silent. The demands follow it. */
  private static final int SILENT = 0;

  private final TransportationSolver solver;
  private final long[][] value;
  private final int[] quota;

  public OptimalAllocator(int maxDemands) {
    solver = new TransportationSolver(Carrier.BLOCKS, maxDemands + 1);
    value = new long[Carrier.BLOCKS][maxDemands + 1];
    quota = new int[maxDemands + 1];
    quota[SILENT] = Carrier.BLOCKS;
  }

  @Override
  public long[] allocate(List<Demand> demands, int firstBlock) {
    for (int column = 1; column <= demands.size(); column++) {
      Demand demand = demands.get(column - 1);
      quota[column] = demand.quota();
      for (int row = 0; row < Carrier.BLOCKS; row++) {
        value[row][column] = demand.value(blockOf(row, firstBlock));
      }
    }
    solver.maximise(value, quota, demands.size() + 1);
    long[] blocks = new long[demands.size()];
    for (int row = 0; row < Carrier.BLOCKS; row++) {
      int column = solver.columnOf(row);
      if (value[row][column] > 0) {
        blocks[column - 1] |= 1L << blockOf(row, firstBlock);
      }
    }
    return blocks;
  }

  private static int blockOf(int row, int firstBlock) {
    return (firstBlock + row) % Carrier.BLOCKS;
  }
}
