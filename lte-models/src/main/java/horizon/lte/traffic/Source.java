package horizon.lte.traffic;

/** An endless series of packets for one terminal, in order of arrival. */
public interface Source {
  /** Returns when the next packet reaches the base station. */
  long nextArrivalMicros();

  /** Returns the next packet's size, and moves on to the packet after it. */
  int takePacketBits();
}
