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

  /** A yield that takes this long has given the core to other work, mostly the JIT compiler's. */
  private static final long LOST_CORE_NANOS = 500_000;

  private static final int CROWDED_PER_LOSS = 50;
  private static final long LONGEST_CROWDED_NANOS = 200_000_000;

  /** Until then no thread stays awake to wait. */
  private static volatile long crowdedUntil = System.nanoTime();

  private volatile boolean isGiven;
  private volatile boolean isDueSoon;
  private volatile @Nullable Thread sleeper;

  static boolean hasSpareCore() {
    return System.nanoTime() - crowdedUntil > 0;
  }

  void give() {
    isGiven = true;
    LockSupport.unpark(sleeper);
  }

  /** Tells a waiter that is still awake that its turn is not due soon after all. */
  void postpone() {
    if (isDueSoon) {
      isDueSoon = false;
    }
  }

  /** Takes over the waking of the waiter: the caller must unpark what this returns. */
  @Nullable Thread claimSleeper() {
    Thread claimed = sleeper;
    // Otherwise this could erase one that has just come, and that nobody would wake.
    if (claimed != null) {
      sleeper = null;
    }
    return claimed;
  }

  /** For a turn that is due in a moment. */
  void awaitSoon() {
    if (hasSpareCore()) {
      spin();
    }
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
      if (!isGiven) {
        spin();
      }
    }
    isGiven = false;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Yielding lets the giver run if the two share a core. */
  @SuppressWarnings("ThreadPriorityCheck")
  private void spin() {
    isDueSoon = true;
    long start = System.nanoTime();
    for (long now = start; !isGiven && isDueSoon && now - start < PATIENCE_NANOS; ) {
      Thread.yield();
      long before = now;
      now = System.nanoTime();
      if (now - before > LOST_CORE_NANOS) {
        crowdedUntil = now + Math.min(CROWDED_PER_LOSS * (now - before), LONGEST_CROWDED_NANOS);
      }
    }
  }
}
