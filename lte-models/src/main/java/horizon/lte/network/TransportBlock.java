package horizon.lte.network;

/**
 * What a cell sends to one terminal in one TTI. It is decoded or lost as a whole.
 *
 * @param terminal the addressee's number in the network
 * @param blocks the set of resource blocks that it fills
 * @param endMicros the end of its TTI
 */
public record TransportBlock(int terminal, long blocks, int bits, long endMicros) {}
