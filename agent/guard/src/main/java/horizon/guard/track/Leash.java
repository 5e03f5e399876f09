package horizon.guard.track;

import horizon.engine.Lane;
import horizon.engine.Task;
import horizon.engine.jit.DontInline;
import org.jspecify.annotations.Nullable;

/**
 * Cuts short an event that loops or allocates without end because it ran too early. Whether it did
 * is known only once the earlier events have run, so an event that seems to waits for its turn.
 */
final class Leash {
  private static final int TURNS_PER_CHECK = 4096;
  private static final long LEAST_NANOS = 100_000_000;
  private static final long MAX_MEMORY = Runtime.getRuntime().maxMemory();
  private static final long MOST_ARRAY_BYTES = Math.min(256 << 20, MAX_MEMORY / 16);
  private static final long NANOS_PER_HEAP_CHECK = 1_000_000;

  private final Places places;
  private boolean timed;
  private long firstCheck;
  private long latestHeapCheck;
  private long arrayBytes;

  /** What to do when the event ends; null if nothing. */
  @Nullable Runnable atEnd;

  Leash(Places places) {
    this.places = places;
  }

  /** Returns the loop turns until the first check. */
  int begin() {
    timed = false;
    arrayBytes = 0;
    return TURNS_PER_CHECK;
  }

  /** Returns the loop turns until the next. */
  int check(Lane lane, Task task) {
    lane.referee().check(task);
    long now = System.nanoTime();
    if (!timed) {
      timed = true;
      firstCheck = now;
      latestHeapCheck = now;
    }
    if (lane.isAhead()
        && (now - firstCheck > Math.max(LEAST_NANOS, 4 * places.longestNanos) || isHeapFull(now))) {
      lane.awaitTurn();
    }
    return TURNS_PER_CHECK;
  }

  private boolean isHeapFull(long now) {
    if (now - latestHeapCheck < NANOS_PER_HEAP_CHECK) {
      return false;
    }
    latestHeapCheck = now;
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > MAX_MEMORY / 4 * 3;
  }

  /** Precedes the allocation of a long array. */
  @DontInline
  void allocating(Lane lane, long length) {
    arrayBytes += Long.BYTES * length;
    if (arrayBytes > MOST_ARRAY_BYTES) {
      lane.awaitTurn();
    }
  }

  void end(Task task) {
    if (timed && !task.isDoomed()) {
      places.longestNanos = Math.max(places.longestNanos, System.nanoTime() - firstCheck);
    }
    if (atEnd != null) {
      atEnd.run();
      atEnd = null;
    }
  }
}
