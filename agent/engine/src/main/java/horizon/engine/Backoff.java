package horizon.engine;

import horizon.engine.jit.DontInline;

/** How a thread waits: it spins, then yields, and then tells its caller to park. */
final class Backoff {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private final long spinNanos;
  private final long yieldNanos;
  private long since;
  private long secondsReported;
  private long waitedNanos = -1;

  Backoff(int threads) {
    this(threads, false);
  }

  /**
   * Makes one for a thread of a team.
   *
   * @param inStep whether the threads keep waiting for each other, as guarded ones do. If the
   *     compiler has taken the awaited thread's core, only an idle core will take that thread over.
   */
  Backoff(int threads, boolean inStep) {
    // With more threads than cores, spinning keeps the awaited thread off its core.
    spinNanos = threads <= CORES ? 20_000 : 1_000;
    // Waking a parked thread can take longer than a whole round of small events.
    yieldNanos = threads > CORES ? 30_000 : inStep ? 150_000 : 5_000_000;
  }

  void reset() {
    waitedNanos = -1;
  }

  long waitedNanos() {
    return waitedNanos;
  }

  /** True once for each whole second of one wait. */
  boolean anotherSecondPassed() {
    long seconds = waitedNanos / 1_000_000_000;
    boolean passed = seconds > secondsReported;
    secondsReported = seconds;
    return passed;
  }

  /** Lets a moment pass, and returns false once it is time to park instead. */
  @SuppressWarnings("ThreadPriorityCheck")
  @DontInline
  boolean pause() {
    long now = System.nanoTime();
    if (waitedNanos < 0) {
      since = now;
      secondsReported = 0;
    }
    waitedNanos = now - since;
    if (waitedNanos < spinNanos) {
      Thread.onSpinWait();
    } else if (waitedNanos < yieldNanos) {
      Thread.yield();
    } else {
      return false;
    }
    return true;
  }
}
