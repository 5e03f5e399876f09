package horizon.wireless.network;

/** What an event asks of its unit. */
public enum EventType {
  /** An application sends its next packet. There is no payload. */
  GENERATE,
  /** A {@link Packet} reaches a router. */
  ROUTE,
  /** A {@link Packet} reaches the application that it is for. */
  DELIVER,
  /** In the mesh, a radio starts to send a frame. */
  TRANSMIT,
  /** In the mesh, the start of a frame reaches a neighbour's radio. */
  RECEIVE
}
