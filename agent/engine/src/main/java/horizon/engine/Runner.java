package horizon.engine;

import horizon.engine.jit.Contended;
import horizon.engine.jit.DontInline;
import org.jspecify.annotations.Nullable;

/** One thread's share of the team's work: it runs batches on its lane, and keeps its counts. */
@Contended
final class Runner {
  final Seat seat;
  final int index;
  private final Team team;

  /** The batch that it has, for idle runners to take from. Only its own thread writes it. */
  volatile @Nullable Batch batch;

  /**
   * Whether it is in a batch. The home thread gets into another while a task waits for its turn.
   */
  private boolean inBatch;

  /** The last batch in which it found nothing to take. */
  @Nullable Batch exhausted;

  private volatile boolean parked;

  // Written by its own thread; others read them for statistics, and may lag.
  long overlapped;
  long busyNanos;
  long inTurnNanos;

  Runner(Team team, Seat seat, int index) {
    this.team = team;
    this.seat = seat;
    this.index = index;
  }

  /** Runs the tasks that nobody else has claimed, and returns whether there were any. */
  @DontInline
  boolean run(Batch taken) {
    Task[] tasks = taken.tasks;
    taken.prefetch(seat.host, index);
    int next = 0;
    while (next < tasks.length && !tasks[next].claim()) {
      next++;
    }
    if (next == tasks.length) {
      return false;
    }
    boolean nested = inBatch;
    Lane outerLane = seat.lane;
    Batch outerBatch = batch;
    inBatch = true;
    if (tasks.length > 1) {
      batch = taken;
    }
    long entered = nested ? 0 : team.activity.enter();
    // Beneath a waiting task, a follower could be younger than that one.
    int count = runFrom(tasks, next, seat.changeLane(), !nested);
    if (nested) {
      // The task beneath only waits, so this is no overlap with it.
      team.activity.progressed();
    } else if (team.activity.leave(entered)) {
      overlapped += count;
    }
    if (tasks.length > 1) {
      batch = outerBatch;
    }
    seat.lane = outerLane;
    inBatch = nested;
    team.wakeHome();
    return true;
  }

  /** Runs the claimed task at {@code first} and the rest, and returns how many tasks that was. */
  private int runFrom(Task[] tasks, int first, Lane lane, boolean follow) {
    long began = System.nanoTime();
    long firstEnded = began;
    long tracedUntil = began;
    boolean oneType = true;
    int count = 0;
    int next = first;
    Task task = tasks[first];
    while (task != null) {
      task.ranOn = index;
      if (team.isTraced) {
        tracedUntil = runObserved(task, lane, tracedUntil);
      } else {
        lane.runAhead(task);
      }
      oneType &= task.type == tasks[first].type;
      if (++count == 1) {
        firstEnded = System.nanoTime() - lane.waitedNanos;
      }
      boolean failed = task.failure != null && !lane.isGuarded();
      task = task.finish(follow);
      if (failed || team.isClosed()) {
        break;
      }
      while (task == null && ++next < tasks.length) {
        task = tasks[next].claim() ? tasks[next] : null;
      }
    }
    long nanos = (count == 1 ? firstEnded : System.nanoTime() - lane.waitedNanos) - began;
    if (!tasks[first].doomed) {
      tasks[first].type().measured(oneType ? nanos / count : firstEnded - began);
    }
    busyNanos += nanos;
    inTurnNanos += lane.inTurnNanos;
    return count;
  }

  /** Returns when it ended. That serves as the next task's beginning, since the clock is slow. */
  private static long runObserved(Task task, Lane lane, long beganAt) {
    Observation seen = new Observation(beganAt, lane, task);
    task.observation = seen;
    lane.runAhead(task);
    long now = System.nanoTime();
    seen.end(now);
    return now;
  }

  /** Announces a park. The caller then looks for work once more, so that no wake-up is lost. */
  void prepareToPark() {
    parked = true;
  }

  /** It waits on a monitor: a stray permit would let the host's own next park return at once. */
  @SuppressWarnings("WaitNotInLoop") // Every caller looks for work again.
  synchronized void park(boolean stillIdle, long millis) {
    try {
      if (stillIdle && parked) {
        wait(millis);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    parked = false;
  }

  /** Returns whether it was parked. */
  boolean wake() {
    if (!parked) {
      return false;
    }
    synchronized (this) {
      parked = false;
      notifyAll();
    }
    return true;
  }
}
