package horizon.lte.traffic;

/**
 * What became of the offered packets, in bits of whole packets.
 *
 * @param pending in packets that are still queued or wait for an acknowledgement
 */
public record BitCounts(long offered, long delivered, long dropped, long pending) {
  public static final BitCounts NONE = new BitCounts(0, 0, 0, 0);

  public BitCounts plus(BitCounts other) {
    return new BitCounts(
        offered + other.offered,
        delivered + other.delivered,
        dropped + other.dropped,
        pending + other.pending);
  }
}
