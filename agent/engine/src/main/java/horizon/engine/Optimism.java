package horizon.engine;

import horizon.engine.jit.DontInline;
import org.jspecify.annotations.Nullable;

/**
 * The barrier under the guard. Since a task can be undone, no event needs a declaration, one at the
 * barrier is always admitted, and the mode says which may start beyond it.
 */
final class Optimism extends Barrier {
  /** The live tasks that undoing always leaves room for. */
  private static final int TASKS_PER_THREAD = 2;

  /** Running further ahead than keeps the threads busy only adds conflicts. */
  private static final long NANOS_PER_THREAD = 60_000;

  private static final long MOST_UNDO_BYTES =
      Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 8);

  private static final long WIDE_GAP = 1L << 32;
  private static final long NARROW_GAP = 1L << 16;

  private final Speculation speculation;
  private final Sync sync;
  private final int threads;

  // One pass's state.
  private long safeUntil;
  private long limit;
  private long hold;
  private long undoBytes;
  private int live;
  private int risks;
  private long riskNanos;
  private @Nullable Task startedBefore;
  private int startedAfter;

  Optimism(Host host, Window window, Speculation speculation, Setup setup) {
    super(host, window);
    this.speculation = speculation;
    sync = setup.sync();
    threads = setup.threads();
  }

  @Override
  void beginPass() {
    speculation.raiseFloor();
    safeUntil = Long.MAX_VALUE;
    limit = Long.MAX_VALUE;
    hold = Long.MAX_VALUE;
    undoBytes = 0;
    live = 0;
    risks = 0;
    riskNanos = 0;
    startedBefore = null;
    startedAfter = 0;
  }

  @Override
  boolean reaches(long time) {
    return time < hold
        && time <= limit
        && undoBytes < MOST_UNDO_BYTES
        && live < TASKS_PER_THREAD * threads + speculation.depth()
        && (risks <= threads || riskNanos < NANOS_PER_THREAD * threads);
  }

  @Override
  boolean isWithin(Task task) {
    return reaches(task.start);
  }

  @Override
  boolean areTiesSafe(int from, Lane lane) {
    return true;
  }

  @Override
  void boundByFinished(Task task) {
    startedBefore = task;
    live++;
    hold = Math.min(hold, task.hold);
    undoBytes += task.undoBytes;
  }

  @Override
  void boundByUnfinished(Task task) {
    if (task.isStarted()) {
      startedBefore = task;
      live++;
      if (!task.hasUnits() || task.start > safeUntil) {
        risks++;
        riskNanos += task.type().costNanos();
      }
    }
    safeUntil = Math.min(safeUntil, task.completion);
    if (sync == Sync.BARRIER || (sync == Sync.AUTO && task.completion > task.start)) {
      limit = Math.min(limit, task.completion);
    }
  }

  @Override
  @DontInline
  boolean enlist(int index, Task task) {
    if (index > 0
        && (task.waitsToBeOldest || task.type().losses.keepsInOrder() || !speculation.hasRoom())) {
      return false;
    }
    if (!speculation.hasRoom() && speculation.doomAllBut(null)) {
      // A task far ahead has held its id for too long.
      return false;
    }
    if (!label(index, task)) {
      return false;
    }
    speculation.enlist(task, task.start > safeUntil);
    return true;
  }

  /** Gives the task its place among the started ones of its time; false if there is no room. */
  private boolean label(int index, Task task) {
    startedAfter = Math.max(startedAfter, index + 1);

    Task after = null;
    while (after == null
        && task.start <= window.latestAdmitted()
        && startedAfter < window.size()
        && window.get(startedAfter).start == task.start) {
      if (window.get(startedAfter).isStarted()) {
        after = window.get(startedAfter);
      } else {
        startedAfter++;
      }
    }
    Task before = startedBefore != null && startedBefore.start == task.start ? startedBefore : null;
    if (before == null) {
      task.label = after == null ? 0 : after.label - WIDE_GAP;
    } else {
      task.label =
          before.label
              + (after == null ? WIDE_GAP : Math.min((after.label - before.label) / 2, NARROW_GAP));
    }
    return before == null || task.label > before.label;
  }
}
