package horizon.lte.cli;

import static horizon.console.Decimals.decimal;

import horizon.lte.network.Results;
import horizon.lte.network.Scenario;
import horizon.lte.radio.Carrier;
import horizon.lte.traffic.BitCounts;
import java.util.Locale;

/** The text that a run prints. It is the same in every locale and on every JVM. */
final class Summary {
  private Summary() {}

  static String of(Scenario scenario, Results results) {
    BitCounts bits = results.bits();
    double seconds = scenario.seconds();
    double blocks = (double) Carrier.BLOCKS * scenario.cells() * scenario.frames();
    return String.format(
        Locale.ROOT,
        """
        LTE downlink (%s): cells %d, terminals %d, %s s, seed %d
        throughput  %s Mbit/s of %s offered
        terminal    mean %s kbit/s, 5th percentile %s kbit/s
        delay       mean %s ms, median %s ms, 95th percentile %s ms, over %d packets
        fairness    %s (Jain's index of the terminals' throughput)
        carrier     %s%% of resource blocks used, with a mean capacity of %s bits
        errors      %d of %d transport blocks
        bits        %d offered = %d delivered + %d dropped + %d pending
        """,
        scenario.variant().label(),
        scenario.cells(),
        scenario.terminals(),
        decimal(seconds, 3),
        scenario.seed(),
        decimal(bits.delivered() / seconds / 1e6, 3),
        decimal(bits.offered() / seconds / 1e6, 3),
        decimal(bits.delivered() / seconds / 1e3 / scenario.terminals(), 1),
        decimal(results.edgeBits() / seconds / 1e3, 1),
        decimal(results.meanDelayMicros() / 1e3, 3),
        decimal(results.medianDelayMicros() / 1e3, 1),
        decimal(results.p95DelayMicros() / 1e3, 1),
        results.deliveredPackets(),
        decimal(results.fairness(), 4),
        decimal(100.0 * results.blocksUsed() / blocks, 2),
        decimal(results.capacityBits() / results.blocksUsed(), 3),
        results.failedTransportBlocks(),
        results.transportBlocks(),
        bits.offered(),
        bits.delivered(),
        bits.dropped(),
        bits.pending());
  }
}
