package horizon.engine;

import java.util.ArrayList;
import java.util.Comparator;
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
final class Dispatcher extends Padding {
  /** Turns earliest-completion-first off, for the benchmark that shows what it is worth. */
  private static final boolean START_ORDER = Boolean.getBoolean("horizon-benchmark.startOrder");

  private static final Comparator<Task> EARLIEST_COMPLETION_FIRST =
      new Comparator<>() {
        @Override
        public int compare(Task a, Task b) {
          return Long.compare(a.completion, b.completion);
        }
      };

  private static final AtomicIntegerFieldUpdater<Dispatcher> LOCKED =
      AtomicIntegerFieldUpdater.newUpdater(Dispatcher.class, "locked");

  private final Window window;
  private final ListReader reader;
  private final Barrier barrier;
  private final Team team;
  private final List<Task> admitted = new ArrayList<>();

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

  Dispatcher(Host host, Window window, ListReader reader, Team team) {
    this.window = window;
    this.reader = reader;
    this.team = team;
    barrier = new Barrier(host, window);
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

  private boolean tryLock() {
    return locked == 0 && LOCKED.compareAndSet(this, 0, 1);
  }

  void unlock() {
    LOCKED.lazySet(this, 0);
  }

  void windowChanged() {
    windowChanged = true;
  }

  /** Whether more of the list could be admitted, and retirement has made room for it. */
  boolean wantsDeeperWindow() {
    return wantsMore && reader.hasRoom();
  }

  /** Whether tasks have finished since the barrier was found, and the lanes will soon want more. */
  boolean isBehind() {
    return team.activity.progress() != progressSeen && team.queue.size() < team.threads;
  }

  /** Dispatches for an idle worker, if the lock is free, and returns a batch for it to run. */
  @Nullable Batch assist(Lane lane) {
    // With nobody in a batch, the home thread is about to dispatch, and has the window in its
    // cache.
    if (!isBehind() || !team.activity.anyRunning() || !tryLock()) {
      return null;
    }
    try {
      return dispatch(lane, true);
    } finally {
      unlock();
    }
  }

  /**
   * Dispatches if that could start anything. The caller holds the lock.
   *
   * @param keepOne whether the caller is free to run a batch
   * @return the batch that the caller should run itself; null if there is none
   */
  @Nullable Batch dispatchIfDue(Lane lane, boolean keepOne) {
    int oldest = window.get(0).state();
    boolean due =
        oldest == Task.WAITING
            || isBehind()
            || (windowChanged && oldest != Task.DONE && team.queue.size() < team.threads);
    return due ? dispatch(lane, keepOne) : null;
  }

  private @Nullable Batch dispatch(Lane lane, boolean keepOne) {
    progressSeen = team.activity.progress();
    windowChanged = false;
    if (window.size() == 0 || team.isClosed()) {
      return null;
    }
    if (!open || team.threads == 1) {
      Task oldest = window.get(0);
      if (oldest.state() == Task.WAITING && !oldest.runsAlone()) {
        lane.askDuration(oldest);
        oldest.admit();
      }
      return null;
    }
    wantsMore = barrier.admit(lane, admitted);
    while (wantsMore && !hostLent && reader.readMore()) {
      wantsMore = barrier.admit(lane, admitted);
    }
    return admitted.isEmpty() ? null : push(keepOne && team.queue.size() == 0);
  }

  private @Nullable Batch push(boolean keepFirst) {
    long totalNanos = 0;
    for (int i = 0; i < admitted.size(); i++) {
      totalNanos += admitted.get(i).chainNanos;
    }
    // The task that completes first holds the barrier, so finishing it first admits more. Small
    // events gain less from that than sorting them costs.
    if (totalNanos >= (long) Batch.NANOS * admitted.size() && !START_ORDER) {
      admitted.sort(EARLIEST_COMPLETION_FIRST);
    }
    long limitNanos = Math.min(Batch.NANOS, (totalNanos + team.threads - 1) / team.threads);
    Batch kept = null;
    int pushed = 0;
    for (int from = 0; from < admitted.size(); ) {
      Batch batch = cut(from, limitNanos);
      if (from == 0 && keepFirst) {
        kept = batch;
      } else if (team.queue.push(batch)) {
        pushed++;
      }
      // A task that found no room is run when it is the oldest.
      from += batch.tasks.length;
    }
    admitted.clear();
    team.rouse(pushed, this);
    return kept;
  }

  private Batch cut(int from, long limitNanos) {
    int end = from + 1;
    long nanos = admitted.get(from).chainNanos;
    while (end < admitted.size()) {
      int cost = admitted.get(end).chainNanos;
      if (nanos + cost / 2 >= limitNanos) {
        break;
      }
      nanos += cost;
      end++;
    }
    Task[] tasks = new Task[end - from];
    for (int i = from; i < end; i++) {
      tasks[i - from] = admitted.get(i);
      tasks[i - from].admit();
    }
    return new Batch(tasks);
  }
}
