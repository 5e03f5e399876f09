package horizon.lte.radio;

/** The resource blocks on which each cell transmits in one downlink TTI. Immutable. */
public final class Occupancy {
  private final long[] blocksByCell;

  public Occupancy(long... blocksByCell) {
    this.blocksByCell = blocksByCell.clone();
  }

  public boolean transmits(int cell, int block) {
    return (blocksByCell[cell] >>> block & 1) != 0;
  }
}
