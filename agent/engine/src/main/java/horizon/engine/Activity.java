package horizon.engine;

import horizon.engine.jit.Contended;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;

/**
 * Who is running events, in one word that every runner changes once before and once after a batch.
 * It tells whether a batch overlapped another, and whether the barrier may have moved.
 */
@Contended
final class Activity {
  private static final AtomicLongFieldUpdater<Activity> WORD =
      AtomicLongFieldUpdater.newUpdater(Activity.class, "word");

  // From the low end: the runners in a batch, the batches begun, the events that may admit others.
  private static final long RUNNING_MASK = (1L << 12) - 1;
  private static final long BEGUN = 1L << 12;
  private static final long BEGUN_MASK = ((1L << 40) - 1) & ~RUNNING_MASK;
  private static final long PROGRESS = 1L << 40;

  private volatile long word;

  /** Returns a token for {@link #leave}. */
  long enter() {
    return WORD.addAndGet(this, BEGUN + 1);
  }

  /** Returns whether another runner was in a batch at any time since {@link #enter}. */
  boolean leave(long entered) {
    long now = WORD.getAndAdd(this, PROGRESS - 1);
    return (entered & RUNNING_MASK) > 1 || ((now ^ entered) & BEGUN_MASK) != 0;
  }

  boolean anyRunning() {
    return (word & RUNNING_MASK) != 0;
  }

  void progressed() {
    WORD.getAndAdd(this, PROGRESS);
  }

  /** A number that changes whenever a batch ends or a duration grows. */
  int progress() {
    return (int) (word >>> 40);
  }
}
