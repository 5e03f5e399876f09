package horizon.adapter.desmoj.process;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Passes a turn to one waiting thread. Each side writes one of the two volatile fields and then
 * reads the other, so a waiter that parks is always seen.
 */
final class Signal {
  /** Longer than most turns, and than it takes to wake a thread. */
  private static final long PATIENCE_NANOS = 100_000;

  private volatile boolean isGiven;
  private volatile @Nullable Thread sleeper;

  void give() {
    isGiven = true;
    LockSupport.unpark(sleeper);
  }

  /** Takes over the waking of the waiter: the caller must unpark what this returns. */
  @Nullable Thread claimSleeper() {
    Thread claimed = sleeper;
    sleeper = null;
    return claimed;
  }

  /** For a turn that is due in a moment. */
  void awaitSoon() {
    spin();
    await();
  }

  /** It keeps the thread's interrupt, which would otherwise end every park at once. */
  void await() {
    boolean interrupted = false;
    while (!isGiven) {
      sleeper = Thread.currentThread();
      if (!isGiven) {
        LockSupport.park();
        interrupted |= Thread.interrupted();
      }
      sleeper = null;
      spin();
    }
    isGiven = false;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Yielding lets the giver run if the two share a core. */
  @SuppressWarnings("ThreadPriorityCheck")
  private void spin() {
    for (long start = System.nanoTime(); !isGiven && System.nanoTime() - start < PATIENCE_NANOS; ) {
      Thread.yield();
    }
  }
}
