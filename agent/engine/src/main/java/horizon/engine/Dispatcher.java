package horizon.engine;

import horizon.engine.jit.Contended;
import horizon.engine.jit.DontInline;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Pushes the tasks that the barrier admits to the team, in batches, and has the lock that guards
 * the window and the host.
 *
 * <p>The home thread dispatches. While it runs an event an idle worker does, or one long event
 * would leave every worker without work.
 */
@Contended
final class Dispatcher {
  private static final AtomicIntegerFieldUpdater<Dispatcher> LOCKED =
      AtomicIntegerFieldUpdater.newUpdater(Dispatcher.class, "locked");

  private final Window window;
  private final ListReader reader;
  private final Barrier barrier;
  private final Team team;
  private final Batcher batcher;

  /** Null if the order of ties can be foreseen, or guessed under the guard. */
  private final @Nullable Rest rest;

  private volatile int locked;

  /** The team's progress when the barrier was last found. Idle workers read it without the lock. */
  private volatile int progressSeen;

  /** Whether retirement has changed the window in a way that may admit more. */
  private boolean windowChanged;

  /** Whether the window ended before the barrier, the last time that it was found. */
  private boolean wantsMore;

  /** Whether the oldest task is using the host, so that its list may not be read. */
  boolean hostLent;

  /** Whether tasks may start ahead of the oldest. If not, the window drains. */
  boolean open;

  /** Whether the host has no more events, so that not even the first task may start. */
  boolean over;

  Dispatcher(Barrier barrier, Window window, ListReader reader, Team team, boolean ordersTies) {
    rest = ordersTies || window.speculation != null ? null : new Rest();
    this.window = window;
    this.reader = reader;
    this.team = team;
    this.barrier = barrier;
    batcher = new Batcher(team);
  }

  void lock() {
    if (!tryLock()) {
      Backoff backoff = new Backoff(team.threads);
      while (!tryLock()) {
        if (!backoff.pause()) {
          LockSupport.parkNanos(this, 50_000);
        }
      }
    }
  }

  boolean tryLock() {
    return locked == 0 && LOCKED.compareAndSet(this, 0, 1);
  }

  void unlock() {
    LOCKED.lazySet(this, 0);
  }

  /** Whether any task but the oldest may start. On one thread that would only add risk. */
  boolean runsAhead() {
    return open && team.threads > 1 && (window.speculation == null || !window.speculation.halted);
  }

  /** Whether a thread that has ended a task must dispatch its next. See {@link Fronts}. */
  boolean queuesNothing() {
    return window.speculation != null && window.speculation.isCoarse();
  }

  void windowChanged() {
    if (!windowChanged) {
      windowChanged = true;
    }
  }

  /** Whether more of the list could be admitted, and retirement has made room for it. */
  boolean wantsDeeperWindow() {
    return wantsMore && reader.hasRoom();
  }

  /** Whether tasks have finished since the barrier was found, and the lanes will soon want more. */
  boolean isBehind() {
    return team.activity.progress() != progressSeen
        && team.isRunningLow()
        && (rest == null || !rest.isOn());
  }

  /** Dispatches for an idle worker, if that is due and the lock is free. */
  void assist(Runner idle) {
    // With nobody in a batch, the home thread is about to dispatch, and has the window in its
    // cache.
    if (isBehind() && team.activity.anyRunning() && tryLock()) {
      try {
        dispatch(idle, true);
      } finally {
        unlock();
      }
    }
  }

  /**
   * Dispatches if that could start anything. The caller is the home thread, and holds the lock.
   *
   * @param idle whether it is free to run a batch
   * @return whether it has only made the oldest task ready, which the caller is then to run
   */
  boolean dispatchIfDue(boolean idle) {
    int oldest = window.get(0).state();
    if (rest != null) {
      rest.oldestIsAt(window.get(0).start);
      if (oldest != Task.DONE && rest.isOn()) {
        barrier.admitOldest(team.home.seat.lane);
        return oldest == Task.WAITING;
      }
    }
    if (oldest == Task.WAITING
        || isBehind()
        || (windowChanged && oldest != Task.DONE && team.isRunningLow())) {
      return dispatch(team.home, idle);
    }
    return false;
  }

  /** See {@link Speculation#settle}. */
  boolean settle() {
    Speculation speculation = window.speculation;
    if (speculation == null || !speculation.isPending()) {
      return true;
    }
    if (!speculation.settle()) {
      return false;
    }
    windowChanged = true;
    team.activity.progressed();
    return true;
  }

  /** Hears that a task has retired. */
  void retired(Task task) {
    batcher.affinity.ran(task);
    if (task.isExclusive && window.speculation != null) {
      window.speculation.exclusive = false;
    }
    // Not written needlessly, since idle workers keep reading this object.
    if (hostLent) {
      hostLent = false;
    }
  }

  /** Returns as {@link #dispatchIfDue} does. */
  @DontInline
  private boolean dispatch(Runner caller, boolean idle) {
    progressSeen = team.activity.progress();
    windowChanged = false;
    if (over
        || team.isClosed()
        || !settle()
        || window.size() == 0
        || (window.speculation != null && window.speculation.exclusive)) {
      return false;
    }
    Lane lane = caller.seat.lane;
    if (!runsAhead()) {
      barrier.admitOldest(lane);
      return false;
    }
    long began = rest == null ? 0 : System.nanoTime();
    List<Task> admitted = new ArrayList<>();
    do {
      wantsMore = barrier.admit(lane, admitted);
      // A read may find tasks out of order, and no new one must be ordered by those.
    } while (wantsMore
        && !hostLent
        && reader.readMore()
        && (window.speculation == null || !window.speculation.isPending()));
    if (rest != null && (admitted.isEmpty() || admitted.equals(List.of(window.get(0))))) {
      rest.begin(began, window.get(0).start);
      if (caller == team.home && !admitted.isEmpty()) {
        admitted.get(0).admit();
        return true;
      }
    }
    if (!admitted.isEmpty()) {
      boolean takesOne = idle && team.queues[caller.index].isEmpty();
      int batches = batcher.deal(admitted, takesOne ? caller.index : -1);
      team.rouse(takesOne ? batches - 1 : batches, this);
    }
    return false;
  }
}
