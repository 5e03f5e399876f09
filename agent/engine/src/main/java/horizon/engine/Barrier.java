package horizon.engine;

import horizon.engine.jit.Contended;
import horizon.engine.jit.DontInline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tasks that are safe to start: those that no older, unfinished task can affect.
 *
 * <p>The barrier is the least completion time of those tasks. An event that starts before it is
 * safe once its units are free. One that starts exactly at it is safe too, unless a task that
 * completes there could still cut in: cancel it, stop the run, or schedule ahead of it.
 */
@Contended
class Barrier {
  private final Host host;
  final Window window;
  private final UnitSet busy = new UnitSet();
  private final Ties ties;

  // One pass's state.
  private boolean ordersTies;
  private int tiesFrom;
  private int judgedFrom;
  private int prefetched;
  private long barrier;
  private boolean mayCutIn;
  private @Nullable Task oldestAtBarrier;
  private long instantTime;
  private @Nullable Object instant;

  Barrier(Host host, Window window) {
    this.host = host;
    this.window = window;
    ties = new Ties(window);
  }

  /**
   * Reserves the safe tasks and adds them to {@code admitted}, oldest first. Small tasks of one
   * unit form a chain, of which only the head is added.
   *
   * @param lane the calling thread's, on which events are asked for their durations
   * @return whether the window ended before the barrier was met
   */
  @DontInline
  boolean admit(Lane lane, List<Task> admitted) {
    beginPass();
    busy.clear();
    ordersTies = host.ordersTies();
    judgedFrom = -1;
    prefetched = 0;
    for (int i = 0; i < window.size(); i++) {
      if (!pass(i, lane, admitted)) {
        return false;
      }
    }
    return reaches(window.fenceTime());
  }

  /** Admits the oldest task and no other, for a window that is to drain. */
  void admitOldest(Lane lane) {
    Task oldest = window.get(0);
    beginPass();
    if (oldest.state() == Task.WAITING && !oldest.runsAlone() && enlist(0, oldest)) {
      Durations.ask(lane, oldest);
      window.reserve(oldest);
      oldest.admit();
    }
  }

  void beginPass() {
    barrier = Long.MAX_VALUE;
    mayCutIn = false;
  }

  /** Whether an event of this time could still be admitted. */
  boolean reaches(long time) {
    return time <= barrier;
  }

  /** The last word on a task that is about to be admitted. */
  boolean enlist(int index, Task task) {
    return true;
  }

  /** Hears that the oldest task is about to leave the window. */
  void retiring(Task oldest) {}

  void boundByFinished(Task task) {
    if (task.hold != Task.NO_HOLD) {
      lowerTo(task, task.hold, true);
    }
  }

  void boundByUnfinished(Task task) {
    long completion = task.completion;
    if (completion <= barrier) {
      lowerTo(task, completion, !task.type().facts().neverCutsIn());
    }
  }

  /** Admits one task if it can, and lets it bound the barrier. Returns false at the barrier. */
  @DontInline
  private boolean pass(int index, Lane lane, List<Task> admitted) {
    if (index >= prefetched) {
      prefetched = window.prefetch(index);
    }
    Task task = window.get(index);
    if (index > 0 && !isWithin(task)) {
      return false;
    }
    if (index == 0 || task.start != instantTime) {
      tiesFrom = index;
      instantTime = task.start;
      instant = host.instantOf(task.event, task.start);
    }
    int state = task.state();
    if (state == Task.DONE) {
      if (!task.successorsPlaced) {
        window.placeSuccessors(index);
      }
      boundByFinished(task);
      return true;
    }
    int[] units = task.units;
    if (units == null) {
      return false;
    }
    boolean mayStart = state == Task.WAITING && (ordersTies || isSafeAmongTies(index, task, lane));
    int holder = task.hasOneUnit ? busy.add(task.firstUnit) : busy.addAll(units);
    if (mayStart) {
      if (instant != null) {
        task.instant = instant;
      }
      if (holder == UnitSet.FREE) {
        if (enlist(index, task)) {
          Durations.ask(lane, task);
          beginChain(task, admitted);
        }
      } else if (holder != UnitSet.BUSY && ordersTies) {
        joinChain(index, task, holder, admitted);
      }
    }
    boundByUnfinished(task);
    return true;
  }

  private void beginChain(Task head, List<Task> heads) {
    window.reserve(head);
    head.chainNanos = head.type().costNanos();
    if (head.hasOneUnit) {
      busy.noteLatest(heads.size());
    }
    heads.add(head);
  }

  /** Puts a task behind those of its unit that this pass has admitted, if all of them are small. */
  @DontInline
  private void joinChain(int index, Task task, int chain, List<Task> heads) {
    Task head = heads.get(chain);
    int nanos = head.chainNanos + task.type().costNanos();
    if (nanos <= Rules.SMALL_NANOS
        && !task.type().declaration().asksInstance()
        && enlist(index, task)) {
      head.chainNanos = nanos;
      window.reserve(task);
      head.appendToChain(task);
      busy.noteLatest(chain);
    }
  }

  boolean isWithin(Task task) {
    if (task.start != barrier) {
      return task.start < barrier;
    }
    if (mayCutIn || !ordersTies || !host.newEventsFollow(task.rank)) {
      return false;
    }
    // A successor that is not listed yet will follow those of tasks older than its parent.
    return task.parent == null
        || (oldestAtBarrier != null && task.parent.precedes(oldestAtBarrier));
  }

  private void lowerTo(Task task, long time, boolean cutsIn) {
    if (time < barrier) {
      barrier = time;
      oldestAtBarrier = task;
      mayCutIn = cutsIn;
    } else if (time == barrier) {
      mayCutIn |= cutsIn;
    }
  }

  /** Whether a waiting task is safe beside its ties, whichever of them the host puts first. */
  boolean isSafeAmongTies(int index, Task task, Lane lane) {
    if (task.amongTies == Ties.UNJUDGED && judgedFrom != tiesFrom) {
      judgedFrom = tiesFrom;
      ties.judge(tiesFrom, busy, lane);
    }
    return index == 0 || task.amongTies == Ties.SAFE;
  }
}
