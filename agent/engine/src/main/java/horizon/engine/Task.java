package horizon.engine;

import horizon.engine.declare.Units;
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

  static final long NO_HOLD = Long.MAX_VALUE;
  static final long HOLD_ALL = Long.MIN_VALUE;

  private static final AtomicIntegerFieldUpdater<Task> STATE =
      AtomicIntegerFieldUpdater.newUpdater(Task.class, "state");

  /** An event that a task cancelled. */
  record Cancel(Object event, long time, @Nullable Cancel next) {}

  final Object event;
  final long start;
  final long rank;

  private volatile int state;

  // What the event declares. Without units it runs alone.
  @Nullable EventType type;
  int @Nullable [] units;
  double duration;
  long completion;

  /**
   * The completion time, once a running task has extended it; the dispatcher reads it meanwhile.
   */
  volatile long extendedCompletion;

  volatile boolean extended;

  // Its place in the window.
  @Nullable Task parent;
  long sequence;
  boolean inWindow;
  boolean wasInWindow;
  boolean successorsPlaced;
  boolean retired;

  /** The next task of its unit, which its lane runs straight after it with no dispatch between. */
  @Nullable Task follower;

  /** What it and its followers are expected to cost. */
  int chainNanos;

  // What it did.
  @Nullable Effect firstEffect;
  @Nullable Task firstSuccessor;
  @Nullable Task sibling;
  @Nullable Cancel cancels;
  @Nullable Throwable failure;

  /**
   * From this time on nothing starts until the task retires: the window cannot foresee the list.
   */
  long hold = NO_HOLD;

  /** Whether it changed the event list in ways that only reading the list again will show. */
  boolean disturbedList;

  /** The earliest time at which it scheduled or cancelled, to hold an extension against. */
  long earliestAction = Long.MAX_VALUE;

  /** Set by the home thread once the host has named this task as the oldest. */
  volatile boolean hasTurn;

  /** The thread that waits for {@link #hasTurn}. */
  volatile @Nullable Thread waiter;

  Task(Object event, long start, long rank) {
    this.event = event;
    this.start = start;
    this.rank = rank;
  }

  /** Reads what the event declares. Until then, or if it declares no unit, it runs alone. */
  void describe(Host host) {
    EventType known = host.typeOf(event);
    type = known;
    units = known.declaration().unitsOf(event);
    duration = known.declaration().duration();
    completion = host.after(start, duration);
  }

  /** As {@link #describe}, for a task that may run ahead. */
  void describeForWindow(Host host) {
    describe(host);
    if (units != null && type().facts().mayInitializeClasses()) {
      units = null;
    }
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

  /** The time before which the task has promised to do nothing. */
  long promisedUntil() {
    return extended ? extendedCompletion : completion;
  }

  void holdFrom(long time) {
    hold = Math.min(hold, time);
  }

  /** Makes the window read the host's list again, and holds younger events back until it has. */
  public void disturbList() {
    disturbedList = true;
    holdFrom(promisedUntil());
  }

  int state() {
    return state;
  }

  boolean isStarted() {
    return state != WAITING;
  }

  void admit() {
    STATE.lazySet(this, READY);
  }

  boolean claim() {
    return state == READY && STATE.compareAndSet(this, READY, RUNNING);
  }

  void reserve() {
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
    state = DONE;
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
      return sequence < other.sequence;
    }
    // Successors join the list behind its ties, as their parents retire.
    return parent == null || (other.parent != null && parent.precedes(other.parent));
  }

  /** Drops what was recorded and never replayed. */
  void discardEffects() {
    for (Effect effect = firstEffect; effect != null; effect = effect.next) {
      effect.discard();
    }
    firstEffect = null;
  }

  /** The event's class, for messages. */
  public String name() {
    return event.getClass().getName();
  }
}
