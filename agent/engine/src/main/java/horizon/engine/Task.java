package horizon.engine;

import horizon.engine.declare.Units;
import horizon.engine.jit.DontInline;
import horizon.engine.predict.Kind;
import horizon.engine.profile.Profile;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of an event, from the window to retirement.
 *
 * <p>The dispatcher owns a task until it is {@code READY}. The lane that wins {@link #claim} owns
 * it until it is {@code DONE}, and then the dispatcher does again. The volatile state hands the
 * plain fields over.
 */
public final class Task {
  static final int WAITING = 0;
  static final int READY = 1;
  static final int RUNNING = 2;
  static final int DONE = 3;

  /**
   * Safe to run, but not to be claimed: it is about to be pushed, or follows another in a chain.
   */
  static final int RESERVED = 4;

  private static final int[] NO_UNITS = {};
  private static final Object LOOK = new Object();

  static final long NO_HOLD = Long.MAX_VALUE;
  static final long HOLD_ALL = Long.MIN_VALUE;

  private static final AtomicIntegerFieldUpdater<Task> STATE =
      AtomicIntegerFieldUpdater.newUpdater(Task.class, "state");

  /** An event that a task cancelled. */
  record Cancel(Object event, long time, @Nullable Cancel next) {}

  /** The index of the thread that ran it. As the first int it lies in the first cache line. */
  int ranOn;

  final Object event;

  final long start;
  final long rank;

  private volatile int state;

  // What the event declares. Without units it runs alone.
  @Nullable EventType type;
  Object subject;
  int @Nullable [] units;
  int firstUnit;
  boolean hasOneUnit;

  /**
   * The time before which it has promised to do nothing. A running task may raise it while the
   * dispatcher reads it; either value is a true bound.
   */
  long completion;

  /** Whether its completion time is one that it has slept until, rather than declared. */
  boolean hasSlept;

  /** See {@link Host#instantOf}. */
  @Nullable Object instant;

  // Its place in the window.
  @Nullable Task parent;
  int sequence;
  boolean inWindow;
  boolean wasInWindow;
  boolean successorsPlaced;
  boolean retired;

  /** See {@link Ties}. */
  byte amongTies;

  /** The next task of its unit, which its lane runs straight after it with no dispatch between. */
  @Nullable Task follower;

  /** The last of its followers, while its chain is being built. */
  @Nullable Task chainEnd;

  /** What it and its followers are expected to cost. */
  int chainNanos;

  // What it did.

  @Nullable Effect firstEffect;
  @Nullable Task firstSuccessor;
  @Nullable Task sibling;
  @Nullable Cancel cancels;
  @Nullable Throwable failure;

  /** Null unless there is a trace. */
  @Nullable Observation observation;

  /**
   * From this time on nothing starts until the task retires: the window cannot foresee the list.
   */
  long hold = NO_HOLD;

  /** Whether it changed the event list in ways that only reading the list again will show. */
  boolean disturbedList;

  /** Whether it changed what all later events depend on, so that none may have started. */
  boolean changedWholeRun;

  /** Set by the home thread once the host has named this task as the oldest. */
  volatile boolean hasTurn;

  /** The thread that waits for {@link #hasTurn}. */
  volatile @Nullable Thread waiter;

  // Under the guard. See Speculation.
  int id;

  /** No task with an earlier id was live when this one was admitted. */
  int floor;

  /**
   * Orders it among the started tasks of its time. Unlike its place in the window, it never
   * changes.
   */
  long label;

  volatile boolean doomed;
  volatile Guard.@Nullable Footprint footprint;
  Guard.@Nullable Sentry sentry;
  long undoBytes;
  boolean undone;
  boolean isExclusive;

  /** Whether it is undone through a conflict of its own, rather than with another. */
  boolean lost;

  boolean isBeyondBarrier;

  // See Predictor.
  @Nullable Kind kind;
  @Nullable Profile kindIn;

  /** Stands for the unfinished tasks beside which a heuristic last refused it. */
  long refusedBeside;

  // How it is to run again.
  boolean lostBefore;
  boolean waitsToBeOldest;
  boolean mustRunAlone;

  Task(Object event, long start, long rank) {
    this.event = event;
    subject = event;
    this.start = start;
    this.rank = rank;
  }

  /** Reads what the event declares. Until then, or if it declares no unit, it runs alone. */
  void describe(Host host) {
    subject = host.subjectOf(event);
    EventType known =
        parent != null && parent.subject.getClass() == subject.getClass() && host.typesByClass()
            ? parent.type()
            : host.typeOf(event);
    type = known;
    units = known.unitsOf(event, parent == null ? null : parent.units);
    firstUnit = units == null ? 0 : units[0];
    hasOneUnit = units != null && units.length == 1;
    completion = host.after(start, known.declaration().duration());
  }

  /** As {@link #describe}, for a task that may run ahead. */
  @DontInline
  void describeForWindow(Host host, boolean guarded) {
    describe(host);
    if (!guarded) {
      units = units != null && type().facts().mustRunAlone() ? null : units;
    } else if (!host.canBeGuarded(event) || type().losses.keepsAlone()) {
      units = null;
    } else if (units == null || type().brokeDuration) {
      units = units == null ? NO_UNITS : units;
      completion = start;
    }
  }

  /** Stands for the host's own look at the model between two events, which precedes all tasks. */
  static Task look() {
    Task look = new Task(LOOK, Long.MIN_VALUE, 0);
    look.hasTurn = true;
    look.state = RUNNING;
    return look;
  }

  boolean isLook() {
    return event == LOOK;
  }

  /** A task for the same occurrence, to take the place of this one, which has been undone. */
  Task again() {
    Task fresh = new Task(event, start, rank);
    fresh.subject = subject;
    fresh.type = type;
    fresh.units = mustRunAlone ? null : units;
    fresh.firstUnit = firstUnit;
    fresh.hasOneUnit = hasOneUnit;
    fresh.completion = start;
    fresh.parent = parent;
    fresh.sequence = sequence;
    fresh.sibling = sibling;
    fresh.wasInWindow = true;
    fresh.lostBefore = lost || lostBefore;
    fresh.waitsToBeOldest = waitsToBeOldest || (lost && lostBefore);
    if (parent != null && parent.firstSuccessor == this) {
      parent.firstSuccessor = fresh;
    } else if (parent != null) {
      for (Task other = parent.firstSuccessor; other != null; other = other.sibling) {
        other.sibling = other.sibling == this ? fresh : other.sibling;
      }
    }
    return fresh;
  }

  boolean hasUnits() {
    return units != null && units.length > 0;
  }

  public int id() {
    return id;
  }

  /** Whether the task with that id, and all before it, were gone when this one was admitted. */
  public boolean outlives(int otherId) {
    return Speculation.isOutOfUse(otherId, floor);
  }

  /** Whether the task with that id was admitted before this one, or is gone. */
  public boolean wasAdmittedAfter(int otherId) {
    return ((otherId - floor) & Speculation.ID_MASK) < ((id - floor) & Speculation.ID_MASK)
        || outlives(otherId);
  }

  public boolean isDone() {
    return state == DONE;
  }

  public boolean isDoomed() {
    return doomed;
  }

  /** Only for tasks that have started under the guard. */
  public boolean isOlderThan(Task other) {
    return start != other.start ? start < other.start : label < other.label;
  }

  public boolean ranBeside(Task other) {
    return ranOn != other.ranOn;
  }

  /** Null before it runs, and once it is gone. */
  public Guard.@Nullable Footprint footprint() {
    return footprint;
  }

  EventType type() {
    if (type == null) {
      throw new IllegalStateException("task not described");
    }
    return type;
  }

  boolean runsAlone() {
    return units == null;
  }

  boolean sharesUnit(int @Nullable [] others) {
    return units != null && others != null && Units.intersect(units, others);
  }

  /**
   * Whether the event is on the host's list, rather than a successor that waits to be put there.
   */
  boolean isListed() {
    return parent == null;
  }

  /** Whether this finished task has done anything that takes effect by {@code time}. */
  boolean actedBy(long time) {
    for (Task successor = firstSuccessor; successor != null; successor = successor.sibling) {
      if (successor.start <= time) {
        return true;
      }
    }
    return hold <= time;
  }

  /** Makes it end the run when it retires, unless it has failed before. */
  void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    holdFrom(HOLD_ALL);
  }

  /** Takes back a successor that it has scheduled; false if it has not. */
  boolean forgetSuccessor(Object cancelled) {
    Task newer = null;
    for (Task other = firstSuccessor; other != null; other = other.sibling) {
      if (other.event == cancelled) {
        if (newer == null) {
          firstSuccessor = other.sibling;
        } else {
          newer.sibling = other.sibling;
        }
        return true;
      }
      newer = other;
    }
    return false;
  }

  void holdFrom(long time) {
    hold = Math.min(hold, time);
  }

  /** Makes the window read the host's list again, and holds younger events back until it has. */
  public void disturbList() {
    disturbedList = true;
    holdFrom(completion);
  }

  int state() {
    return state;
  }

  boolean isStarted() {
    return state != WAITING;
  }

  void appendToChain(Task task) {
    (chainEnd == null ? this : chainEnd).follower = task;
    chainEnd = task;
  }

  void admit() {
    STATE.lazySet(this, READY);
  }

  boolean claim() {
    return state == READY && STATE.compareAndSet(this, READY, RUNNING);
  }

  void reserve() {
    chainEnd = null;
    STATE.lazySet(this, RESERVED);
  }

  /**
   * Publishes what the task did.
   *
   * @param follow whether the lane can go on with the task's chain
   * @return the follower that the lane now owns; null if there is none
   */
  @Nullable Task finish(boolean follow) {
    // Followers that it may have cancelled go back to the barrier before anybody sees it done.
    long limit = follow ? hold : HOLD_ALL;
    if (follower != null && limit != NO_HOLD) {
      Task last = this;
      while (last.follower != null && last.follower.start < limit) {
        last = last.follower;
      }
      Task returned = last.follower;
      last.follower = null;
      while (returned != null) {
        Task next = returned.follower;
        returned.follower = null;
        STATE.lazySet(returned, WAITING);
        returned = next;
      }
    }
    Task next = follower;
    follower = null;
    if (next != null) {
      STATE.lazySet(next, RUNNING);
    }
    STATE.lazySet(this, DONE);
    return next;
  }

  /** The host's order, as far as it can be foreseen. */
  boolean precedes(Task other) {
    if (start != other.start) {
      return start < other.start;
    }
    if (rank != other.rank) {
      return rank < other.rank;
    }
    if (parent == other.parent) {
      return sequence - other.sequence < 0;
    }
    // Successors join the list behind its ties, as their parents retire.
    return parent == null || (other.parent != null && parent.precedes(other.parent));
  }

  /** See {@link Batch#prefetch}. Writing, not reading, fetches a line for good. */
  void prepareToRun(int runner) {
    ranOn = runner;
    chainNanos = 0;
  }

  /** Reads both ends of the task, and the event. The caller must keep the meaningless result. */
  int prefetch() {
    return (int) start + (failure == null ? 0 : 1) + (event instanceof Task ? 1 : 0);
  }

  /** As {@link #prefetch}, with what a finished task has left for the dispatcher. */
  int prefetchResults() {
    if (state != DONE || successorsPlaced) {
      return 0;
    }
    Task successor = firstSuccessor;
    Effect effect = firstEffect;
    return (successor == null ? 0 : successor.prefetch())
        + (effect == null || effect.next == null ? 0 : 1);
  }

  /** Drops what was recorded and never replayed. */
  void discardEffects() {
    for (Effect effect = firstEffect; effect != null; effect = effect.next) {
      effect.discard();
    }
    firstEffect = null;
  }

  /** Takes back what was recorded. */
  void undoEffects() {
    for (Effect effect = firstEffect; effect != null; effect = effect.next) {
      effect.undo();
    }
    firstEffect = null;
  }

  /** Null unless there is a trace, and the task has begun to run ahead. */
  public @Nullable Observation observation() {
    return observation;
  }

  /** What the host's list holds for it. */
  public Object event() {
    return event;
  }

  /** See {@link Host#instantOf}. */
  public @Nullable Object instant() {
    return instant;
  }

  /** The event's type, for messages. */
  public String name() {
    return type == null ? subject.getClass().getName() : type.nameOf(subject);
  }
}
