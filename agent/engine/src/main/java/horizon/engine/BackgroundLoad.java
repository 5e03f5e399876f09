package horizon.engine;

import java.time.Duration;

/**
 * Tells whether the JVM is using much of a second core while events run in order. That is mostly
 * the JIT compiler, whose own count shows a long compilation only once it has ended.
 */
final class BackgroundLoad {
  /** Operating systems count a process's time in ticks of up to 16 ms. */
  private static final long SPAN_NANOS = 150_000_000;

  private static final double BUSY_SHARE = 0.3;

  private long sampledAt;
  private long usedNanos = -1;
  private boolean isHigh = true;

  /** It is high until it has been asked for a span, unless the system does not say. */
  boolean isHigh() {
    if (usedNanos >= 0 && System.nanoTime() - sampledAt < SPAN_NANOS) {
      return isHigh;
    }
    Duration total = ProcessHandle.current().info().totalCpuDuration().orElse(null);
    if (total == null) {
      return false;
    }
    long now = System.nanoTime();
    isHigh = usedNanos < 0 || total.toNanos() - usedNanos > (1 + BUSY_SHARE) * (now - sampledAt);
    usedNanos = total.toNanos();
    sampledAt = now;
    return isHigh;
  }
}
