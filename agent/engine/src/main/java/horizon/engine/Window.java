package horizon.engine;

import horizon.engine.jit.Contended;
import horizon.engine.jit.DontInline;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that will retire next, in the order foreseen: the front of the host's list, and the
 * successors of finished tasks. The oldest is first.
 *
 * <p>The window has no gaps. Every event that it does not hold, listed or not, follows all that it
 * does, and lies at or beyond the <em>fence</em>.
 *
 * <p>Only the holder of the dispatcher's lock uses it.
 */
@Contended
final class Window {
  private static final int PREFETCH = 24;

  private final Host host;
  private final int capacity;

  /** Null unless tasks can be undone. */
  final @Nullable Speculation speculation;

  private Task[] tasks;

  /** The tasks' start times again, so that a search need not fetch the tasks. */
  private long[] starts;

  private int first;
  private int end;

  private long fenceTime = Long.MIN_VALUE;
  private long fenceRank = Long.MIN_VALUE;
  private int nextSequence;

  /** The youngest task that must retire before the list can tell the order at the fence. */
  private @Nullable Task tieMaker;

  /** No task that starts after this has been admitted. */
  private long latestAdmitted = Long.MIN_VALUE;

  @SuppressWarnings("unused")
  private int prefetched;

  Window(Host host, int capacity, boolean guarded) {
    speculation = guarded ? new Speculation(this) : null;
    this.host = host;
    this.capacity = capacity;
    tasks = new Task[16];
    starts = new long[tasks.length];
  }

  int capacity() {
    return capacity;
  }

  int size() {
    return end - first;
  }

  Task get(int index) {
    return tasks[first + index];
  }

  /** Whether reading the host's list could show events that the window does not hold. */
  boolean isFenced() {
    return fenceTime != Long.MAX_VALUE && (tieMaker == null || tieMaker.retired);
  }

  long fenceTime() {
    return fenceTime;
  }

  void fenceAt(long time, long rank) {
    fenceTime = time;
    fenceRank = rank;
    tieMaker = null;
  }

  /** The first task from {@code index} on that has started; null if there is none. */
  @Nullable Task firstStarted(int index) {
    for (int i = first + index; i < end; i++) {
      if (tasks[i].isStarted()) {
        return tasks[i];
      }
    }
    return null;
  }

  long latestAdmitted() {
    return latestAdmitted;
  }

  /**
   * Deals with a task that should not have started: undoes it if it can, and else stops the run.
   */
  void ranTooEarly(Task early, String cause) {
    if (speculation == null) {
      throw Faults.ranTooEarly(host, early, cause);
    }
    speculation.doom(early);
  }

  /** Puts new tasks in the places of undone ones, and drops what those had scheduled. */
  void restart(List<Task> undone) {
    IdentityHashMap<Task, Task> fresh = new IdentityHashMap<>();
    for (Task task : undone) {
      if (task.lost) {
        task.type().losses.lost(task.mustRunAlone);
      }
      if (task.parent == null || !task.parent.undone) {
        fresh.put(task, task.again());
      }
    }
    int kept = first;
    for (int i = first; i < end; i++) {
      Task task = tasks[i];
      task.inWindow = false;
      Task next = task.undone ? fresh.get(task) : task;
      if (next != null && (next.parent == null || !next.parent.undone)) {
        next.inWindow = true;
        tasks[kept] = next;
        starts[kept++] = next.start;
      }
    }
    clear(kept, end);
    end = kept;
  }

  /** Marks a task as admitted. */
  void reserve(Task task) {
    task.reserve();
    latestAdmitted = Math.max(latestAdmitted, task.start);
  }

  /**
   * See {@link Batch#prefetch}. It covers some tasks from {@code index} on, and returns the end.
   */
  @DontInline
  int prefetch(int index) {
    int to = Math.min(first + index + PREFETCH, end);
    int sum = 0;
    for (int i = first + index; i < to; i++) {
      sum += tasks[i].prefetch();
    }
    for (int i = first + index; i < to; i++) {
      sum += tasks[i].prefetchResults();
    }
    prefetched = sum;
    return to - first;
  }

  /** Forgets all but the first {@code count} tasks, and all that it knew of the list beyond. */
  void keep(int count) {
    truncate(count);
    fenceAt(Long.MIN_VALUE, Long.MIN_VALUE);
  }

  /** Adds a task for the next event on the host's list. */
  void append(Task listed) {
    listed.sequence = nextSequence++;
    insert(size(), listed);
  }

  /** Puts a task first, because the host has named it as the oldest. */
  void prepend(Task oldest) {
    if (first == 0) {
      insert(0, oldest);
    } else {
      put(--first, oldest);
    }
  }

  /** The index of the task for a listed event; -1 if the window does not hold it. */
  int indexOfListed(Object event, long time) {
    int from = size() > 0 && starts[first] == time ? first : first + firstAfter(time - 1);
    for (int i = from; i < end && starts[i] == time; i++) {
      if (tasks[i].event == event && tasks[i].isListed()) {
        return i - first;
      }
    }
    return -1;
  }

  Task remove(int index) {
    Task removed = get(index);
    System.arraycopy(tasks, first, tasks, first + 1, index);
    System.arraycopy(starts, first, starts, first + 1, index);
    clear(first, first + 1);
    first++;
    removed.inWindow = false;
    return removed;
  }

  /** Makes the successors of the finished task at {@code index} candidates. */
  @DontInline
  void placeSuccessors(int index) {
    Task parent = get(index);
    parent.successorsPlaced = true;
    for (Task successor = parent.firstSuccessor; successor != null; successor = successor.sibling) {
      if (!successor.inWindow && (host.appendsTies() || !fenceOffTies(index, successor))) {
        place(parent, successor, position(successor, index + 1));
      }
    }
  }

  /** Follows what retiring the oldest task has done to the host's list. */
  void retireOldest() {
    Task oldest = tasks[first];
    for (Task.Cancel cancel = oldest.cancels; cancel != null; cancel = cancel.next()) {
      int index = indexOfListed(cancel.event(), cancel.time());
      if (index > 0) {
        if (get(index).isStarted()) {
          ranTooEarly(get(index), oldest.name() + " cancelled it");
        }
        remove(index);
      }
    }
    if (!oldest.successorsPlaced) {
      placeSuccessors(0);
    }
    Task successor = oldest.firstSuccessor;
    while (successor != null) {
      Task next = successor.sibling;
      successor.parent = null;
      successor.sibling = null;
      successor.sequence = nextSequence++;
      successor = next;
    }
    // Claims and views may outlive the task; they must not keep a chain of tasks alive.
    oldest.firstSuccessor = null;
    oldest.cancels = null;
    oldest.chainEnd = null;
    oldest.retired = true;
    if (speculation != null) {
      oldest.footprint = null;
      oldest.sentry = null;
      oldest.type().losses.retired();
      speculation.retired(oldest);
    }
    oldest.inWindow = false;
    clear(first, first + 1);
    first++;
  }

  /**
   * Ends the window before a successor's time if another task has that time, since only the list
   * can tell their order. Returns whether it did.
   */
  @DontInline
  private boolean fenceOffTies(int parentIndex, Task successor) {
    Task parent = get(parentIndex);
    if (tieMaker != null && successor.start == fenceTime) {
      tieMaker = tieMaker.retired || tieMaker.precedes(parent) ? parent : tieMaker;
      return true;
    }
    int from = Math.max(parentIndex + 1, firstAfter(successor.start - 1));
    if (from == size()
        || get(from).start != successor.start
        || successor.isStarted()
        || firstStarted(from) != null) {
      return false;
    }
    truncate(from);
    fenceAt(successor.start, Long.MIN_VALUE);
    tieMaker = parent;
    return true;
  }

  private void place(Task parent, Task successor, int index) {
    if (index == size() && !isBeforeFence(successor) && !successor.isStarted()) {
      return;
    }
    // One that is only put back may have been passed while it waited for its unit.
    if (!successor.wasInWindow && speculation == null) {
      Task overtaken = successor.start > latestAdmitted ? null : firstStarted(index);
      if (overtaken != null && (host.ordersTies() || overtaken.start != successor.start)) {
        // The parent fails when it retires, so that all that precedes it still comes out.
        if (parent.failure == null) {
          parent.failure = new Faults.Overtaken(overtaken, successor);
        }
        parent.holdFrom(Task.HOLD_ALL);
        return;
      }
    }
    insert(index, successor);
    while (size() > capacity && !tasks[end - 1].isStarted()) {
      fenceAt(tasks[end - 1].start, tasks[end - 1].rank);
      truncate(size() - 1);
    }
  }

  private boolean isBeforeFence(Task task) {
    return task.start < fenceTime || (task.start == fenceTime && task.rank < fenceRank);
  }

  /** Where a successor belongs. It follows its parent. */
  private int position(Task successor, int afterParent) {
    int low = afterParent;
    int high = Math.max(low, firstAfter(successor.start));
    if (high == low
        || starts[first + high - 1] < successor.start
        || !successor.precedes(get(high - 1))) {
      return high;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[first + middle] == successor.start && successor.precedes(get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The index of the first task that starts after {@code time}. */
  private int firstAfter(long time) {
    int low = first;
    int high = end;
    if (low == high || starts[high - 1] <= time) {
      return size();
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle] > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low - first;
  }

  private void insert(int index, Task task) {
    if (end == tasks.length) {
      // A new array, not the old one shifted: the collector makes writes to new objects cheaper.
      int size = size();
      tasks = Arrays.copyOfRange(tasks, first, first + 4 * size + 64);
      starts = Arrays.copyOfRange(starts, first, first + tasks.length);
      first = 0;
      end = size;
    }
    int at = first + index;
    if (at < end) {
      System.arraycopy(tasks, at, tasks, at + 1, end - at);
      System.arraycopy(starts, at, starts, at + 1, end - at);
    }
    end++;
    put(at, task);
  }

  private void put(int at, Task task) {
    tasks[at] = task;
    starts[at] = task.start;
    task.inWindow = true;
    task.wasInWindow = true;
  }

  private void truncate(int count) {
    for (int i = first + count; i < end; i++) {
      tasks[i].inWindow = false;
    }
    clear(first + count, end);
    end = first + count;
  }

  private void clear(int from, int to) {
    Arrays.fill(tasks, from, to, null);
  }
}
