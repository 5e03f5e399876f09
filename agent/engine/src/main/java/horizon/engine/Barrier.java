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
  private final UnitSet tied = new UnitSet();

  // One pass's state.
  private boolean ordersTies;
  private boolean tiesAreSafe;
  private int prefetched;
  private long barrier;
  private boolean mayCutIn;
  private @Nullable Task oldestAtBarrier;
  private long instantTime;
  private @Nullable Object instant;

  Barrier(Host host, Window window) {
    this.host = host;
    this.window = window;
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
    tiesAreSafe = true;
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
    if (!ordersTies && (index == 0 || window.get(index - 1).start != task.start)) {
      tiesAreSafe = areTiesSafe(index, lane);
    }
    if (index == 0 || task.start != instantTime) {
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
    int holder = task.hasOneUnit ? busy.add(task.firstUnit) : busy.addAll(units);
    if (state == Task.WAITING && (index == 0 || tiesAreSafe)) {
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
    if (nanos <= Batcher.SMALL_NANOS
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

  /** Whether the simultaneous tasks from {@code from} on are safe whichever the host puts first. */
  @DontInline
  boolean areTiesSafe(int from, Lane lane) {
    long time = window.get(from).start;
    if (time >= window.fenceTime()) {
      return false;
    }
    tied.clear();
    for (int i = from; i < window.size() && window.get(i).start == time; i++) {
      Task task = window.get(i);
      int state = task.state();
      if (state == Task.DONE) {
        if (task.hold <= time) {
          return false;
        }
        continue;
      }
      int[] units = task.units;
      if (units == null || tied.addAll(units) != UnitSet.FREE) {
        return false;
      }
    }
    // Only now is it known that no tie can change a unit before its event runs.
    for (int i = from; i < window.size() && window.get(i).start == time; i++) {
      Task task = window.get(i);
      int[] units = task.units;
      if (task.state() == Task.WAITING && units != null && !busy.containsAny(units)) {
        Durations.ask(lane, task);
      }
      if (task.state() != Task.DONE ? task.completion <= time : task.actedBy(time)) {
        return false;
      }
    }
    return true;
  }
}
