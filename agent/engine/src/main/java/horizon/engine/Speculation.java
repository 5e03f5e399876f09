package horizon.engine;

import horizon.engine.jit.Contended;
import horizon.engine.jit.DontInline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that have started under the guard and may yet be undone.
 *
 * <p>Any thread may <em>doom</em> a task. The task notices, unwinds and stops. Then whoever has the
 * dispatcher's lock <em>settles</em>: it dooms the tasks that used what a doomed one wrote or
 * scheduled, rolls them all back, youngest first, and puts new tasks in their places. Until then
 * nothing starts or retires, and nobody uses what a doomed task has touched. Only an older task or
 * the host dooms another, so the oldest always finishes.
 */
@Contended
public final class Speculation {
  /** Ids wrap around. Zero is no task's. */
  public static final int ID_MASK = (1 << 22) - 1;

  private static final int RING = 1 << 13;
  private static final long NANOS_TO_JUDGE_GRAIN = 2_000_000;

  private static final Comparator<Task> OLDEST_FIRST =
      new Comparator<>() {
        @Override
        public int compare(Task a, Task b) {
          return a.start != b.start
              ? Long.compare(a.start, b.start)
              : Long.compare(a.label, b.label);
        }
      };

  private final AtomicReferenceArray<@Nullable Task> ring = new AtomicReferenceArray<>(RING);
  private final Cursor cursor = new Cursor();
  private final AtomicInteger dooms = new AtomicInteger();
  private final Window window;
  private volatile int doomsSettled;

  /** Whether a task is running that nothing may run beside. Guarded by the dispatcher's lock. */
  boolean exclusive;

  /** Whether code has been loaded that the guard cannot follow. */
  volatile boolean halted;

  /** Idle workers read it without the lock. */
  private boolean isCoarse;

  /** The live tasks that the last look for victims has left. */
  private int spared;

  private long undone;
  private long undoneNanos;

  /** The ids in use. Apart from the rest, since it changes at every admission. */
  @Contended
  private static final class Cursor {
    volatile int next = 1;

    /** No task with an earlier id is live. */
    volatile int floor = 1;

    long speculated;
    long keptNanos;

    /** The recent work in costly events, less that in cheap ones. */
    long coarseNanos;

    /**
     * How many tasks may be live besides a few for each thread. Undoing narrows it; retiring widens
     * it.
     */
    double depth = Rules.FIRST_DEPTH;
  }

  Speculation(Window window) {
    this.window = window;
  }

  /** The task with this id, if it has neither retired nor been undone. */
  public @Nullable Task live(int id, Task asker) {
    return isOutOfUse(id, asker.floor) ? null : lookUp(id);
  }

  static boolean isOutOfUse(int id, int floor) {
    return ((id - floor) & ID_MASK) > 2 * RING;
  }

  /** All live tasks, in no order. */
  @DontInline
  public List<Task> live() {
    List<Task> tasks = new ArrayList<>();
    for (int id = cursor.floor, end = cursor.next; id != end; id = after(id)) {
      Task task = lookUp(id);
      if (task != null) {
        tasks.add(task);
      }
    }
    return tasks;
  }

  public void doom(Task task) {
    if (!task.doomed) {
      task.doomed = true;
      dooms.incrementAndGet();
      alert(task);
    }
  }

  long speculated() {
    return cursor.speculated;
  }

  long undone() {
    return undone;
  }

  int depth() {
    return (int) cursor.depth;
  }

  /** Whether most of the work is in events that are handed over singly. */
  boolean isCoarse() {
    return isCoarse;
  }

  long undoneNanos() {
    return undoneNanos;
  }

  long keptNanos() {
    return cursor.keptNanos;
  }

  void retired(Task task) {
    int nanos = task.type().costNanos();
    cursor.keptNanos += nanos;
    cursor.coarseNanos += nanos >= Rules.SMALL_NANOS ? nanos : -nanos;
    if (Math.abs(cursor.coarseNanos) > NANOS_TO_JUDGE_GRAIN) {
      if (isCoarse != (cursor.coarseNanos > 0)) {
        isCoarse = !isCoarse;
      }
      cursor.coarseNanos = 0;
    }
    if (cursor.depth < RING) {
      cursor.depth += Rules.DEPTH_PER_RETIREMENT;
    }
  }

  boolean isPending() {
    return dooms.get() != doomsSettled;
  }

  /** Forgets the ids of tasks that are gone. */
  void raiseFloor() {
    int floor = cursor.floor;
    while (floor != cursor.next && lookUp(floor) == null) {
      floor = after(floor);
    }
    cursor.floor = floor;
  }

  /** Whether there are ids to spare. The rest are kept for the host's looks. */
  boolean hasRoom() {
    return ((cursor.next - cursor.floor) & ID_MASK) < RING / 2;
  }

  /** Gives an id to a task that is about to start. The caller holds the lock. */
  void enlist(Task task, boolean beyondBarrier) {
    int id = cursor.next;
    task.id = id;
    // A follower may have been doomed as it went back to the barrier, with nothing done.
    if (task.doomed) {
      task.doomed = false;
    }
    task.floor = cursor.floor;
    ring.lazySet(id & (RING - 1), task);
    cursor.next = after(id);
    cursor.speculated += beyondBarrier ? 1 : 0;
  }

  /**
   * Dooms every live task but one, and returns whether there were any. The caller holds the lock.
   */
  boolean doomAllBut(@Nullable Task spared) {
    boolean any = false;
    for (Task task : live()) {
      if (task != spared) {
        doom(task);
        any = true;
      }
    }
    return any;
  }

  /**
   * Undoes the doomed tasks. The caller holds the lock.
   *
   * @return false if some of them are still running
   */
  @DontInline
  boolean settle() {
    int seen = dooms.get();
    if (seen == doomsSettled) {
      return true;
    }
    List<Task> victims = spreadDoom();
    if (victims == null) {
      return false;
    }
    for (int i = victims.size() - 1; i >= 0; i--) {
      Task victim = victims.get(i);
      Guard.Footprint footprint = victim.footprint;
      if (footprint != null && victim.state() == Task.DONE) {
        footprint.rollBack();
        victim.undoEffects();
        undone++;
        undoneNanos += victim.type().costNanos();
      }
      // Its followers must not depend on some thread getting to it.
      if (victim.claim()) {
        victim.finish(false);
      }
      victim.undone = true;
      victim.retired = true;
      victim.footprint = null;
    }
    window.restart(victims);
    cursor.depth =
        Math.max(0, Math.min(cursor.depth, spared + victims.size()) - victims.size() / 2.0);
    doomsSettled = seen;
    return !isPending() || settle();
  }

  /** Returns all doomed tasks, oldest first; null if one is still running. */
  private @Nullable List<Task> spreadDoom() {
    List<Task> tasks = live();
    tasks.sort(OLDEST_FIRST);
    List<Task> victims = new ArrayList<>();
    Set<Integer> tainted = new HashSet<>();
    boolean stopped = true;
    for (Task task : tasks) {
      if (!task.doomed && !victims.isEmpty() && dependsOn(task, tainted)) {
        task.doomed = true;
        alert(task);
      }
      if (task.doomed) {
        victims.add(task);
        // Read after the doom: a task that has no footprint yet will see that, and do nothing.
        Guard.Footprint footprint = task.footprint;
        if (footprint != null) {
          stopped &= task.state() == Task.DONE;
          footprint.addWrittenTo(tainted);
        }
      }
    }
    spared = tasks.size() - victims.size();
    return stopped ? victims : null;
  }

  private static boolean dependsOn(Task task, Set<Integer> tainted) {
    Guard.Footprint footprint = task.footprint;
    return (task.parent != null && task.parent.doomed)
        || (footprint != null && footprint.touches(tainted));
  }

  private static void alert(Task task) {
    Guard.Sentry sentry = task.sentry;
    if (sentry != null) {
      sentry.alert();
    }
    Thread waiter = task.waiter;
    if (waiter != null) {
      LockSupport.unpark(waiter);
    }
  }

  private @Nullable Task lookUp(int id) {
    Task task = ring.get(id & (RING - 1));
    // A follower that went back to the barrier gets a new id when it is admitted again.
    return task != null && task.id == id && task.state() != Task.WAITING && !task.retired
        ? task
        : null;
  }

  private static int after(int id) {
    return id == ID_MASK ? 1 : id + 1;
  }
}
