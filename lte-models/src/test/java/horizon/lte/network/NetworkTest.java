package horizon.lte.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horizon.lte.traffic.BitCounts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
  @ParameterizedTest
  @CsvSource({
    "FULL, 3, 20, 3, 100",
    "FULL, 3, 20, 120, 5000",
    "VOIP, 3, 20, 3, 1",
    "FULL, 25, 2, 0, 300"
  })
  void everyOfferedBitIsDeliveredDroppedOrStillHeld(
      Variant variant, int cells, int terminals, int speed, int rate) {
    BitCounts bits =
        ShuffledHost.run(new Scenario(variant, cells, terminals, 300, 1, speed, rate)).bits();
    assertThat(bits.delivered()).isPositive();
    assertThat(bits.delivered() + bits.dropped() + bits.pending()).isEqualTo(bits.offered());
  }

  @Test
  void cellCountsAsDeliveredOnlyWhatTheTerminalDecoded() {
    Network network = new Network(new Scenario(Variant.FULL, 1, 1, 1000, 1, 120, 2000));
    Cell cell = network.cellOf(0);
    Terminal terminal = network.terminals().get(0);
    while (cell.hasNextFrame()) {
      cell.accept(terminal.measure());
      network.medium().carry(cell.allocate()).forEach(terminal::receive);
    }
    BitCounts bits = Results.of(network).bits();
    assertThat(terminal.failedTransportBlocks()).isPositive();
    assertThat(bits.dropped()).isZero();
    assertThat(terminal.decodedBits())
        .isBetween(bits.delivered(), bits.delivered() + bits.pending());
  }

  @Test
  void lightLoadIsDeliveredWithinAFewTtis() {
    Results results = ShuffledHost.run(new Scenario(Variant.FULL, 3, 12, 500, 1, 3, 100));
    assertThat(results.bits().dropped()).isZero();
    // Half a frame until the next downlink TTI, and that TTI.
    assertThat(results.medianDelayMicros()).isBetween(1900.0, 2300.0);
  }

  @Test
  void overloadFillsTheCarrierAndTheOuterLoopHoldsOneErrorInTen() {
    Results results = ShuffledHost.run(new Scenario(Variant.FULL, 3, 12, 1500, 1, 3, 8000));
    assertThat(results.bits().dropped()).isPositive();
    assertThat(results.blocksUsed() / (3.0 * 1500 * 55)).isBetween(0.95, 1.0);
    assertThat((double) results.failedTransportBlocks() / results.transportBlocks())
        .isCloseTo(0.1, within(0.02));
  }

  @Test
  void mediumWaitsForAllCellsAndShowsWhatEachAllocated() {
    Medium medium = new Medium(2);
    TransportBlock first = new TransportBlock(0, 0b01, 100, 1000);
    TransportBlock second = new TransportBlock(1, 0b10, 100, 1000);
    assertThat(medium.carry(new Transmission(1, List.of(second)))).isEmpty();
    List<Reception> receptions = medium.carry(new Transmission(0, List.of(first)));
    assertThat(medium.carry(new Transmission(1, List.of()))).isEmpty();
    assertThat(receptions)
        .extracting(Reception::transportBlock)
        .containsExactlyInAnyOrder(first, second);
    assertThat(receptions.get(0).occupancy().transmits(1, 1)).isTrue();
    assertThat(receptions.get(0).occupancy().transmits(1, 0)).isFalse();
  }

  @Test
  void jainsIndexRunsFromOneOverNToOne() {
    assertThat(Results.jainIndex(5, 5, 5, 5)).isEqualTo(1);
    assertThat(Results.jainIndex(0, 0, 0, 9)).isEqualTo(0.25);
  }
}
