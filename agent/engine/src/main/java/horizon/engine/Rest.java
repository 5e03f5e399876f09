package horizon.engine;

/**
 * Spaces out the passes over the window that admit nothing but the oldest task. Where only the host
 * knows the order of ties, those of one unit start one by one, and a pass for each would take time
 * in the square of their number.
 *
 * <p>The holder of the dispatcher's lock writes it. Idle workers read it without, and may lag.
 */
final class Rest {
  private static final int TIME_PER_PASS = 8;

  /** A pass that took longer has met a pause. */
  private static final long LONGEST_NANOS = 200_000;

  private boolean isOn;
  private long untilNanos;
  private long modelTime;

  /** Follows a fruitless pass, made when the oldest task had this start. */
  void begin(long passBeganNanos, long start) {
    long now = System.nanoTime();
    untilNanos = now + Math.min(TIME_PER_PASS * (now - passBeganNanos), LONGEST_NANOS);
    modelTime = start;
    isOn = true;
  }

  /** Ends it if the oldest task has another start. */
  void oldestIsAt(long start) {
    if (isOn && start != modelTime) {
      isOn = false;
    }
  }

  boolean isOn() {
    return isOn && untilNanos - System.nanoTime() > 0;
  }
}
