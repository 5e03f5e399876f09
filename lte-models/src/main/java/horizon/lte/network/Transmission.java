package horizon.lte.network;

import java.util.List;

/** All that a cell sends in one downlink TTI, which may be nothing. */
public record Transmission(int cell, List<TransportBlock> transportBlocks) {
  public Transmission {
    transportBlocks = List.copyOf(transportBlocks);
  }

  long blocks() {
    long blocks = 0;
    for (TransportBlock transportBlock : transportBlocks) {
      blocks |= transportBlock.blocks();
    }
    return blocks;
  }
}
