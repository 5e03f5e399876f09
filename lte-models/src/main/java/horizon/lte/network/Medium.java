package horizon.lte.network;

import horizon.lte.radio.Occupancy;
import java.util.ArrayList;
import java.util.List;

/**
 * The unit where the cells' transmissions meet. With it, learning who interferes takes one message
 * for each cell and one for each addressee, rather than one for each pair.
 */
public final class Medium {
  private final long[] blocksByCell;
  private final List<TransportBlock> onAir = new ArrayList<>();
  private int cellsHeard;

  Medium(int cells) {
    blocksByCell = new long[cells];
  }

  /**
   * Takes one cell's transmission. Returns nothing until the TTI's last cell has sent, and then the
   * receptions of all cells.
   */
  public List<Reception> carry(Transmission transmission) {
    blocksByCell[transmission.cell()] = transmission.blocks();
    onAir.addAll(transmission.transportBlocks());
    if (++cellsHeard < blocksByCell.length) {
      return List.of();
    }
    Occupancy occupancy = new Occupancy(blocksByCell);
    List<Reception> receptions = new ArrayList<>(onAir.size());
    for (TransportBlock transportBlock : onAir) {
      receptions.add(new Reception(transportBlock, occupancy));
    }
    onAir.clear();
    cellsHeard = 0;
    return receptions;
  }
}
