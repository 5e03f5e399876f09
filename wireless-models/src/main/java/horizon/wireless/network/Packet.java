package horizon.wireless.network;

/**
 * Data on its way to a sink, or the acknowledgement on its way back.
 *
 * @param sentAt when the data was generated, for an acknowledgement too
 */
public record Packet(int source, int destination, long sentAt, boolean isAcknowledgement)
    implements Payload {

  Packet acknowledgement() {
    return new Packet(/* source= */ destination, /* destination= */ source, sentAt, true);
  }
}
