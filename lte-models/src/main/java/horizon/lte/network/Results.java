package horizon.lte.network;

import horizon.lte.traffic.BitCounts;
import horizon.lte.traffic.DelayHistogram;
import java.util.ArrayList;
import java.util.List;

/**
 * The totals of a finished run. A figure that has no samples is NaN.
 *
 * @param fairness Jain's index of the bits delivered to each terminal
 * @param edgeBits the fifth percentile of the bits delivered to each terminal
 * @param blocksUsed the resource blocks that carried data, over all cells and TTIs
 * @param capacityBits what those blocks could have carried at the SINR that they met
 */
public record Results(
    BitCounts bits,
    long deliveredPackets,
    double meanDelayMicros,
    double medianDelayMicros,
    double p95DelayMicros,
    double fairness,
    long edgeBits,
    long blocksUsed,
    double capacityBits,
    long transportBlocks,
    long failedTransportBlocks) {

  /** Reads every unit, so no event may be running. */
  public static Results of(Network network) {
    List<BitCounts> byTerminal = new ArrayList<>();
    DelayHistogram delays = new DelayHistogram();
    for (Cell cell : network.cells()) {
      byTerminal.addAll(cell.countsByTerminal());
      delays.addAll(cell.delays());
    }
    long[] delivered = byTerminal.stream().mapToLong(BitCounts::delivered).sorted().toArray();
    List<Terminal> terminals = network.terminals();
    return new Results(
        byTerminal.stream().reduce(BitCounts.NONE, BitCounts::plus),
        delays.count(),
        delays.meanMicros(),
        delays.percentileMicros(50),
        delays.percentileMicros(95),
        jainIndex(delivered),
        delivered[(delivered.length - 1) / 20],
        network.cells().stream().mapToLong(Cell::blocksUsed).sum(),
        // DoubleStream.sum does not specify its rounding.
        terminals.stream().mapToDouble(Terminal::capacityBits).reduce(0, Double::sum),
        terminals.stream().mapToLong(Terminal::transportBlocks).sum(),
        terminals.stream().mapToLong(Terminal::failedTransportBlocks).sum());
  }

  /** Returns 1 if all shares are equal, down to 1/n if one of n has everything. */
  static double jainIndex(long... shares) {
    double sum = 0;
    double sumOfSquares = 0;
    for (long share : shares) {
      sum += (double) share;
      sumOfSquares += (double) share * share;
    }
    return sum * sum / (shares.length * sumOfSquares);
  }
}
