package horizon.wireless.network;

import horizon.wireless.radio.Ofdm;

/** A packet on one hop, and the neighbour that is to take it. */
record Frame(Packet packet, int addressee) implements Payload {
  private static final int DATA_BYTES = 1024;
  private static final int ACKNOWLEDGEMENT_BYTES = 64;

  long nanos() {
    return Ofdm.frameNanos(packet.isAcknowledgement() ? ACKNOWLEDGEMENT_BYTES : DATA_BYTES);
  }
}
