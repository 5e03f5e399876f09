package horizon.engine;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * Tells whether the events spend much of their time in the operating system. That is mostly the
 * first touch of the heap's pages, which can treble an event's cost until the first collection.
 */
final class KernelLoad {
  /** Operating systems count a thread's time in ticks of up to 16 ms. */
  private static final long SPAN_NANOS = 100_000_000;

  private static final double BUSY_SHARE = 0.3;

  private boolean hasSample;
  private long sampledAt;
  private long kernelNanos;
  private boolean isHigh;

  /** It is low until it has been asked for a span, and where the system does not say. */
  boolean isHigh() {
    long now = System.nanoTime();
    if (!hasSample || now - sampledAt >= SPAN_NANOS) {
      boolean canAsk = ModuleLayer.boot().findModule("java.management").isPresent();
      sample(now, canAsk ? ThreadTimes.kernelNanos() : 0);
    }
    return isHigh;
  }

  /** Takes in the thread's time in the kernel so far, and returns the verdict. */
  boolean sample(long now, long kernelNanosNow) {
    isHigh = hasSample && kernelNanosNow - kernelNanos > BUSY_SHARE * (now - sampledAt);
    hasSample = true;
    sampledAt = now;
    kernelNanos = kernelNanosNow;
    return isHigh;
  }

  /** A class of its own, since a trimmed runtime may lack the module. */
  private static final class ThreadTimes {
    static long kernelNanos() {
      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
      try {
        return threads.getCurrentThreadCpuTime() - threads.getCurrentThreadUserTime();
      } catch (UnsupportedOperationException notCounted) {
        return 0;
      }
    }
  }
}
