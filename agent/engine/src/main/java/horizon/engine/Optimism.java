package horizon.engine;

import horizon.engine.jit.DontInline;
import horizon.engine.profile.Learning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The barrier under the guard. Since a task can be undone, no event needs a declaration, one at the
 * barrier is always admitted, and the {@link Policy} says which may start beyond it.
 */
final class Optimism extends Barrier {

  /** Running further ahead than keeps the threads busy only adds conflicts. */
  private static final long NANOS_PER_THREAD = 60_000;

  private static final long MOST_UNDO_BYTES =
      Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 8);

  /** A pass looks past this many events that a heuristic has refused, for one that it admits. */
  private static final int MOST_REFUSALS = 6;

  /** Beside more unfinished events than this, a decision would take too long. */
  private static final int MOST_UNFINISHED = 256;

  private static final long WIDE_GAP = 1L << 32;
  private static final long NARROW_GAP = 1L << 16;

  private final Speculation speculation;
  private final int threads;
  private final Learning learning;
  private final Host host;
  private Policy policy;

  /** Null until there is a use for learning. */
  private @Nullable Predictor predictor;

  // One pass's state.
  private long safeUntil;
  private boolean passesBarrier;
  private final List<Task> unfinished = new ArrayList<>();
  private long unfinishedDigest;
  private int refusals;
  private int busy;
  private boolean isCoarse;
  private final Fronts fronts = new Fronts();
  private long busyNanos;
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
    this.host = host;
    threads = setup.threads();
    learning = setup.learning();
    policy = Policy.of(setup.sync(), setup.threshold());
    follow(policy, policy.sync().isHeuristic() || learning.isKept());
  }

  /** Changes the policy, and begins to learn if asked to. The caller holds the lock. */
  void follow(Policy next, boolean learns) {
    policy = next;
    if (learns && predictor == null) {
      predictor = new Predictor(host, learning);
    }
  }

  @Override
  void retiring(Task oldest) {
    if (predictor != null) {
      predictor.learn(oldest);
      if (predictor.isOutdated()) {
        predictor = new Predictor(host, learning);
      }
    }
  }

  @Override
  void beginPass() {
    speculation.raiseFloor();
    safeUntil = Long.MAX_VALUE;
    passesBarrier =
        policy.threshold() > 0
            && (!policy.sync().isHeuristic() || (predictor != null && predictor.isTrained()));
    unfinished.clear();
    unfinishedDigest = 1;
    refusals = 0;
    busy = 0;
    isCoarse = speculation.isCoarse();
    fronts.clear();
    busyNanos = 0;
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
        && (time <= safeUntil || hasUseFor(time))
        && undoBytes < MOST_UNDO_BYTES
        && live < Rules.TASKS_PER_THREAD * threads + speculation.depth()
        && (risks <= threads || riskNanos < NANOS_PER_THREAD * threads);
  }

  /** Whether a thread could be left idle unless an event starts beyond the barrier. */
  private boolean hasUseFor(long time) {
    return passesBarrier
        && refusals < MOST_REFUSALS
        && unfinished.size() < MOST_UNFINISHED
        && (isCoarse
            ? fronts.hasRoomAt(time, threads)
            : busy <= threads || busyNanos < NANOS_PER_THREAD * threads);
  }

  @Override
  boolean isWithin(Task task) {
    return reaches(task.start);
  }

  @Override
  boolean isSafeAmongTies(int index, Task task, Lane lane) {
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
      busy++;
      fronts.add(task);
      busyNanos += task.type().costNanos();
      if (!task.hasUnits()) {
        risks++;
        riskNanos += task.type().costNanos();
      }
    }
    safeUntil = Math.min(safeUntil, task.completion);
    if (policy.sync().isHeuristic()) {
      unfinished.add(task);
      unfinishedDigest = 31 * unfinishedDigest + task.start;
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
    task.isBeyondBarrier = task.start > safeUntil;
    if ((task.isBeyondBarrier && isRefused(task)) || !label(index, task)) {
      return false;
    }
    speculation.enlist(task, task.isBeyondBarrier);
    if (predictor != null) {
      predictor.started(task);
    }
    return true;
  }

  private boolean isRefused(Task task) {
    if (predictor == null
        || !policy.sync().isHeuristic()
        || (task.refusedBeside != unfinishedDigest && predictor.admits(policy, task, unfinished))) {
      return false;
    }
    task.refusedBeside = unfinishedDigest;
    refusals++;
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
