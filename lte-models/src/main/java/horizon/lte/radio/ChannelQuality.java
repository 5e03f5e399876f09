package horizon.lte.radio;

/** A terminal's channel state information: one {@link Cqi} for each resource block. Immutable. */
public final class ChannelQuality {
  /** What a cell assumes until the first report arrives: no block is usable. */
  public static final ChannelQuality UNKNOWN = new ChannelQuality(new byte[Carrier.BLOCKS]);

  private final byte[] cqi;
  private final int totalBits;

  /** Takes the array over. */
  ChannelQuality(byte[] cqi) {
    this.cqi = cqi;
    int sum = 0;
    for (byte level : cqi) {
      sum += Cqi.bitsPerBlock(level);
    }
    totalBits = sum;
  }

  /** Returns a report with these indicators on the first blocks, and 0 on the others. */
  public static ChannelQuality of(int... leadingCqi) {
    byte[] cqi = new byte[Carrier.BLOCKS];
    for (int block = 0; block < leadingCqi.length; block++) {
      cqi[block] = (byte) leadingCqi[block];
    }
    return new ChannelQuality(cqi);
  }

  public int cqi(int block) {
    return cqi[block];
  }

  /** Returns what the block would carry in one TTI. */
  public int bits(int block) {
    return Cqi.bitsPerBlock(cqi[block]);
  }

  /** Returns what the set of blocks would carry in one TTI. */
  public int bitsOn(long blocks) {
    int sum = 0;
    for (long rest = blocks; rest != 0; rest &= rest - 1) {
      sum += bits(Long.numberOfTrailingZeros(rest));
    }
    return sum;
  }

  public double meanBitsPerBlock() {
    return (double) totalBits / Carrier.BLOCKS;
  }
}
