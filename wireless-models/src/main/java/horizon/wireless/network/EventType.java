package horizon.wireless.network;

/** What an event asks of its unit. */
public enum EventType {
  /** An application sends its next packet. There is no payload. */
  GENERATE,
  /** A {@link Packet} reaches a router. */
  ROUTE,
  /** A {@link Packet} reaches the application that it is for. */
  DELIVER
}
