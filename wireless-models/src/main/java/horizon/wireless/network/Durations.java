package horizon.wireless.network;

import horizon.wireless.radio.Ofdm;

/** For each {@link EventType}, nanoseconds within which its handler schedules nothing. */
public final class Durations {
  /** A Poisson process has no least gap but the clock's tick. */
  public static final long GENERATE = 1;

  /** A router's normal delay is cut off here. */
  public static final long ROUTE = NodeModule.HANDOVER;

  public static final long DELIVER = NodeModule.HANDOVER;

  /** The time that light takes over the shortest link allowed, of one metre. */
  public static final long TRANSMIT = 4;

  public static final long RECEIVE = Ofdm.PREAMBLE_NANOS;

  private Durations() {}
}
