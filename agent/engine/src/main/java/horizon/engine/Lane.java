package horizon.engine;

import horizon.engine.declare.Api;
import horizon.engine.jit.DontInline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declared event that a thread is running. Hooks get it from {@link Lanes} and tell it what the
 * event does. Only its own thread uses it.
 */
public final class Lane {
  /** Past this an event waits for its turn, so that what it records takes bounded memory. */
  private static final int MOST_EFFECTS = 1 << 14;

  /** Decides when an event has become the oldest. */
  interface Turns {
    /** Returns once the task is the oldest and may use the host, or throws {@link Abandoned}. */
    void await(Lane lane, Task task);

    /** Hears that more tasks may have become safe. */
    void durationExtended();
  }

  /** Unwinds model code whose result will not be used. */
  static final class Abandoned extends Error {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super("the run has ended", null, false, false);
    }
  }

  private enum Mode {
    /** Older events have yet to retire: effects are recorded. */
    AHEAD,
    /** The event is the oldest: effects are done at once. */
    IN_ORDER,
    /** The event has not started, and is being asked for its duration: effects are refused. */
    ASKED
  }

  final Thread thread;
  final Claim.Ledger ledger;
  private final Host host;
  private final Turns turns;
  private final List<Claim> claims = new ArrayList<>();

  private @Nullable Task task;
  private Mode mode = Mode.AHEAD;
  private @Nullable Effect lastEffect;
  private int effects;

  /**
   * The earliest time at which the event has scheduled or cancelled, to hold an extension against.
   */
  private long earliestAction;

  /** The time spent waiting for turns, which is no part of an event's cost. */
  long waitedNanos;

  Lane(Thread thread, Host host, Turns turns, Claim.Ledger ledger) {
    this.thread = thread;
    this.ledger = ledger;
    this.host = host;
    this.turns = turns;
  }

  public Host host() {
    return host;
  }

  public Task task() {
    if (task == null) {
      throw new IllegalStateException("no event is running");
    }
    return task;
  }

  /** The running event's own clock. */
  public long now() {
    return task().start;
  }

  /** Whether shared state may still lack what older events do to it. */
  public boolean isAhead() {
    return mode != Mode.IN_ORDER;
  }

  /** Whether the model's code is only being asked for a duration, and may leave no trace. */
  public boolean isAsked() {
    return mode == Mode.ASKED;
  }

  /** Whether {@code event} has a unit in common with the running one. */
  public boolean sharesUnitWith(Object event) {
    return task().sharesUnit(host.typeOf(event).unitsOf(event, task().units));
  }

  /** Records an effect, to be replayed at retirement. Only for a lane that {@link #isAhead}. */
  public void defer(Effect effect) {
    refuseIfAsked();
    if (lastEffect == null) {
      task().firstEffect = effect;
    } else {
      lastEffect.next = effect;
    }
    lastEffect = effect;
    effects++;
  }

  /** As {@link #isAhead}, for a caller about to {@link #defer}: false once too much is recorded. */
  public boolean canDefer() {
    if (effects >= MOST_EFFECTS) {
      awaitTurn();
    }
    return isAhead();
  }

  /** Does an effect now, with the hooks off. Only for a lane that is not ahead. */
  public void perform(Effect effect) {
    Task running = task();
    task = null;
    try {
      effect.replay(this, running);
    } finally {
      task = running;
    }
  }

  /** Whether {@code effect} is the last that was deferred, so that it may still be added to. */
  public boolean isLatest(Effect effect) {
    return effect == lastEffect;
  }

  /** Returns once the event is the oldest, and all that it has deferred is done. */
  @DontInline
  public void awaitTurn() {
    if (mode == Mode.IN_ORDER) {
      return;
    }
    refuseIfAsked();
    Task waiting = task();
    Effect last = lastEffect;
    releaseClaims();
    long waited = waitedNanos - System.nanoTime();
    // While it waits, the home thread retires older tasks on this same lane.
    task = null;
    try {
      turns.await(this, waiting);
      last = null;
      try {
        replay(waiting);
      } catch (Throwable failure) {
        // Under stock the handler would not have got this far, so it must not catch this here.
        waiting.discardEffects();
        Faults.sayDeferredCallThrew(waiting, failure);
        breakOff(waiting, failure);
      }
    } finally {
      begin(waiting, last == null && waiting.hasTurn ? Mode.IN_ORDER : Mode.AHEAD);
      lastEffect = last;
      waitedNanos = waited + System.nanoTime();
    }
  }

  /** Notes that the event schedules another plainly, by time and rank. */
  @DontInline
  public void scheduled(Object event, long time, long rank) {
    Task running = task();
    acted(running, "scheduled an event", time);
    Task successor = new Task(event, time, host.ordersTies() ? rank : 0);
    // Retirement work schedules too late for the window, and a successor that outranks its parent
    // would leave it unsorted.
    if (running.state() == Task.DONE || (time == running.start && successor.rank < running.rank)) {
      running.disturbList();
      return;
    }
    Task latest = running.firstSuccessor;
    successor.parent = running;
    successor.sequence = latest == null ? 0 : latest.sequence + 1;
    successor.sibling = latest;
    running.firstSuccessor = successor;
  }

  /** Notes that the event puts another at a place of its own choice. */
  public void placed(long time) {
    acted(task(), "scheduled an event", time);
    task().disturbList();
  }

  /** Notes that the event cancels one that is due at {@code time}. */
  @DontInline
  public void cancelled(Object event, long time) {
    Task running = task();
    if (running.state() != Task.DONE && forgetSuccessor(running, event)) {
      return;
    }
    // An event of its own unit cannot have started, however soon it is due.
    if (!sharesUnitWith(event)) {
      acted(running, "cancelled an event", time);
    }
    running.cancels = new Task.Cancel(event, time, running.cancels);
    running.holdFrom(time);
  }

  /** Notes that the event stops or resets the run. */
  public void stopped() {
    acted(task(), "stopped the run", now());
    task().disturbList();
    task().holdFrom(Task.HOLD_ALL);
  }

  /** Precedes a change to what all events depend on, by one that should have run alone. */
  public void changingWholeRun() {
    awaitTurn();
    task().changedWholeRun = true;
    task().disturbList();
    task().holdFrom(Task.HOLD_ALL);
  }

  /** See {@link horizon.api.Horizon#extendDurationTo}. */
  void extendDurationTo(double duration) {
    Task running = task();
    if (mode == Mode.ASKED || running.state() == Task.DONE || !(duration > 0)) {
      return;
    }
    long completion = host.after(running.start, duration);
    if (completion <= running.completion) {
      return;
    }
    if (earliestAction < completion) {
      breakOff(
          running, Faults.brokenPromise(host, running, completion, "had acted", earliestAction));
    }
    running.completion = completion;
    turns.durationExtended();
  }

  /** See {@link horizon.api.Horizon#atRetirement}. */
  void deferWork(Runnable work) {
    // The work may schedule, and the window will not hear of that before it runs.
    task().holdFrom(task().completion);
    defer(
        new Effect() {
          @Override
          protected void replay(Lane lane, Task task) {
            lane.begin(task, Mode.IN_ORDER);
            try {
              work.run();
            } finally {
              lane.end();
            }
          }
        });
  }

  void hold(Claim claim) {
    claims.add(claim);
  }

  /** For other threads, only to explain a standstill. */
  boolean isRunningOldest() {
    Task running = task;
    return running != null && running.hasTurn;
  }

  boolean isRunning() {
    return task != null;
  }

  /** Sets the duration of a task that is about to start, if the event has one of its own. */
  @DontInline
  void askDuration(Task waiting) {
    if (!waiting.type().declaration().asksInstance()) {
      return;
    }
    double longest = waiting.type().declaration().duration();
    begin(waiting, Mode.ASKED);
    try {
      double duration = Api.askDuration(waiting.subject);
      if (!(duration >= 0)) {
        fail(waiting, Faults.badDuration(host, waiting, "it is " + duration));
      } else {
        longest = Math.max(longest, duration);
      }
    } catch (Abandoned needsItsTurn) {
      // The answer depends on shared state; the duration of the class stands.
    } catch (Throwable thrown) {
      fail(waiting, Faults.badDuration(host, waiting, "asking for it threw " + thrown));
    } finally {
      end();
    }

    waiting.completion = host.after(waiting.start, longest);
  }

  /** Runs a task that this lane has claimed, to its end or its failure. The caller finishes it. */
  @DontInline
  void runAhead(Task claimed) {
    if (claimed.type().unitsOf(claimed.event, claimed.units) != claimed.units) {
      fail(claimed, Faults.unitChanged(host, claimed));
    }
    run(claimed, Mode.AHEAD);
    // Successors were pushed in front of each other; their units are read now that they are final.
    Task reversed = null;
    Task successor = claimed.firstSuccessor;
    try {
      while (successor != null) {
        Task next = successor.sibling;
        successor.describeForWindow(host);
        successor.sibling = reversed;
        reversed = successor;
        successor = next;
      }
    } catch (Throwable failure) {
      fail(claimed, failure);
    }
    claimed.firstSuccessor = reversed;
  }

  /** Runs the host's current event with nothing deferred, only to check its promises. */
  void runInOrder(Task current) {
    run(current, Mode.IN_ORDER);
  }

  /** Does what the oldest task has deferred. */
  void replay(Task oldest) {
    for (Effect effect = oldest.firstEffect; effect != null; effect = oldest.firstEffect) {
      oldest.firstEffect = effect.next;
      effect.next = null;
      effect.replay(this, oldest);
    }
  }

  private void run(Task running, Mode how) {
    if (running.failure != null) {
      return;
    }
    begin(running, how);
    earliestAction = Long.MAX_VALUE;
    try {
      if (how == Mode.AHEAD) {
        host.openView(this, running.event);
      }
      host.handle(running.event);
    } catch (Throwable thrown) {
      fail(running, thrown);
    } finally {
      end();
    }
  }

  private void begin(Task running, Mode how) {
    task = running;
    mode = how;
    lastEffect = null;
    effects = 0;
  }

  private void end() {
    task = null;
    lastEffect = null;
    releaseClaims();
  }

  private void releaseClaims() {
    for (int i = claims.size() - 1; i >= 0; i--) {
      claims.remove(i).release();
    }
  }

  private void acted(Task running, String action, long time) {
    refuseIfAsked();
    if (time < running.completion) {
      breakOff(running, Faults.brokenPromise(host, running, running.completion, action, time));
    }
    earliestAction = Math.min(earliestAction, time);
  }

  private static boolean forgetSuccessor(Task running, Object event) {
    Task newer = null;
    for (Task other = running.firstSuccessor; other != null; other = other.sibling) {
      if (other.event == event) {
        if (newer == null) {
          running.firstSuccessor = other.sibling;
        } else {
          newer.sibling = other.sibling;
        }
        return true;
      }
      newer = other;
    }
    return false;
  }

  private void refuseIfAsked() {
    if (mode == Mode.ASKED) {
      throw new Abandoned();
    }
  }

  /** Ends the event and, when it retires, the run, even if the model catches what is thrown. */
  void breakOff(Task running, Throwable fault) {
    fail(running, fault);
    throw new Abandoned();
  }

  private static void fail(Task failed, Throwable failure) {
    if (failed.failure == null) {
      failed.failure = failure;
    }
    failed.holdFrom(Task.HOLD_ALL);
  }
}
