package horizon.engine;

import horizon.engine.declare.Api;
import horizon.engine.jit.DontInline;
import horizon.engine.report.RunStoppedError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

    /** Null unless the run is guarded. */
    default @Nullable Referee referee() {
      return null;
    }

    default Guard.@Nullable Sentry newSentry() {
      return null;
    }

    /** Ends the run from any thread. */
    default void fail(Throwable failure) {}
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

  private final @Nullable Referee referee;
  private final Guard.@Nullable Sentry sentry;

  /** The sentry, while the model's code is running under it. */
  Guard.@Nullable Sentry watching;

  private Guard.@Nullable Sentry asking;
  private boolean doesSharedWork;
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

  /** Under the guard: the time that events have run on after taking their turns. */
  long inTurnNanos;

  private long turnTakenAt;

  private int suspensions;
  private @Nullable Task suspended;
  private Guard.@Nullable Sentry suspendedSentry;

  Lane(Thread thread, Host host, Turns turns, Claim.Ledger ledger, Guard.@Nullable Sentry sentry) {
    this.sentry = sentry;
    referee = turns.referee();
    this.thread = thread;
    this.ledger = ledger;
    this.host = host;
    this.turns = turns;
  }

  /** Whether its events can be undone. */
  public boolean isGuarded() {
    return referee != null;
  }

  /** Only for a lane that {@link #isGuarded}. */
  public Referee referee() {
    return Objects.requireNonNull(referee);
  }

  /** Null unless the guard is following the event. */
  public Guard.@Nullable Sentry sentry() {
    return watching;
  }

  /** Whether the event is in work that it has handed to retirement, and so means to share. */
  public boolean doesSharedWork() {
    return doesSharedWork;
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
    Observation seen = mode == Mode.AHEAD ? task().observation : null;
    if (seen != null) {
      seen.needsTurn();
    }
    takeTurn();
  }

  /** As {@link #awaitTurn}, where the event could have done without it. */
  @DontInline
  void takeTurn() {
    if (mode == Mode.IN_ORDER) {
      return;
    }
    refuseIfAsked();
    Task waiting = task();
    Effect last = lastEffect;
    long acted = earliestAction;
    releaseClaims();
    long waited = waitedNanos - System.nanoTime();
    // While it waits, the home thread retires older tasks on this same lane.
    task = null;
    Guard.Sentry paused = watching;
    watching = null;
    boolean hasTurn = false;
    try {
      turns.await(this, waiting);
      hasTurn = true;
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
      begin(waiting, hasTurn ? Mode.IN_ORDER : Mode.AHEAD);
      watching = paused;
      lastEffect = last;
      earliestAction = acted;
      turnTakenAt = System.nanoTime();
      waitedNanos = waited + turnTakenAt;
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
    if (running.state() != Task.DONE && running.forgetSuccessor(event)) {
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
    if (referee != null) {
      exclude();
    }
    acted(task(), "stopped the run", now());
    task().disturbList();
    task().holdFrom(Task.HOLD_ALL);
  }

  /** Precedes a change to what all events depend on, by one that should have run alone. */
  public void changingWholeRun() {
    if (referee != null) {
      exclude();
      return;
    }
    awaitTurn();
    task().changedWholeRun = true;
    task().disturbList();
    task().holdFrom(Task.HOLD_ALL);
  }

  /** Waits for the event's turn. Under the guard, nothing that ran ahead is left afterwards. */
  void exclude() {
    awaitTurn();
    if (referee != null) {
      referee.exclude(this, task());
    }
  }

  /** As {@link #exclude}, where the event cannot be undone halfway: the run then stops instead. */
  void excludeOrStop(String what, boolean forGood) {
    try {
      exclude();
      if (forGood) {
        referee().speculation.halted = true;
      }
    } catch (Abandoned doomed) {
      stop(task(), what);
    }
  }

  private void stop(Task running, String what) {
    turns.fail(
        RunStoppedError.announce(
            running.name()
                + " reached "
                + what
                + " ahead of its turn, and cannot be undone. Run with sync=sequential."));
  }

  /** The guard finds the conflicts of such work as it does any others, so it is done at once. */
  void doSharedWork(Runnable work) {
    boolean outer = doesSharedWork;
    doesSharedWork = true;
    try {
      work.run();
    } finally {
      doesSharedWork = outer;
    }
  }

  /** Lets the guard follow what the host runs of the model between two events. */
  @Nullable Object lookAtModel(Speculation speculation) {
    Task look = Task.look();
    speculation.raiseFloor();
    speculation.enlist(look, false);
    mode = Mode.IN_ORDER;
    follow(look);
    try {
      return host.next();
    } finally {
      unfollow(look);
      look.finish(false);
      look.retired = true;
      look.footprint = null;
      speculation.exclusive = false;
    }
  }

  private void follow(Task running) {
    if (sentry != null) {
      running.sentry = sentry;
      running.footprint = sentry.begin(this, running);
      watching = sentry;
    }
  }

  private void unfollow(Task ended) {
    Guard.Footprint footprint = ended.footprint;
    if (sentry != null && footprint != null) {
      sentry.end();
      ended.undoBytes = footprint.bytes();
    }
    watching = null;
  }

  /** See {@link horizon.api.Horizon#extendDurationTo}. */
  void extendDurationTo(double duration) {
    if (mode != Mode.ASKED && Durations.extend(this, duration, earliestAction)) {
      turns.durationExtended();
    }
  }

  /** Notes that the event has moved its own clock, which stamps what it schedules from now on. */
  public void slept(long until) {
    refuseIfAsked();
    Task running = task();
    long completion = Math.min(until, Math.min(earliestAction, Long.MAX_VALUE - 1));
    if (completion > running.completion && running.state() != Task.DONE) {
      running.completion = completion;
      running.hasSlept = true;
      // The end of a small event comes soon enough.
      if (running.type().costNanos() >= Rules.SMALL_NANOS) {
        turns.durationExtended();
      }
    }
  }

  /** See {@link Lanes#suspend}. */
  void suspend() {
    if (suspensions++ == 0) {
      suspended = task;
      suspendedSentry = watching;
      task = null;
      watching = null;
    }
  }

  void resume() {
    if (--suspensions == 0) {
      task = suspended;
      watching = suspendedSentry;
      suspended = null;
    }
  }

  /** Stops the run if an event that is suspended has met code that the guard cannot follow. */
  void stopIfSuspended(String what) {
    if (suspended != null && referee != null) {
      stop(suspended, what);
    }
  }

  /** See {@link horizon.api.Horizon#atRetirement}. */
  void deferWork(Runnable given) {
    Runnable work = host.inPresentView(this, given);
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

  /** Asks an event that has not started for its duration, with all effects refused. */
  double askDuration(Task waiting) throws Throwable {
    begin(waiting, Mode.ASKED);
    if (referee != null && asking == null) {
      asking = turns.newSentry();
    }
    if (asking != null) {
      asking.begin(this, waiting);
    }
    watching = asking;
    try {
      return Api.askDuration(waiting.subject);
    } finally {
      watching = null;
      end();
    }
  }

  /** Runs a task that this lane has claimed, to its end or its failure. The caller finishes it. */
  @DontInline
  void runAhead(Task claimed) {
    if (referee == null && claimed.type().unitsOf(claimed.event, claimed.units) != claimed.units) {
      claimed.fail(Faults.unitChanged(host, claimed));
    }
    run(claimed, Mode.AHEAD);
    // Successors were pushed in front of each other; their units are read now that they are final.
    Task reversed = null;
    Task successor = claimed.firstSuccessor;
    try {
      while (successor != null) {
        Task next = successor.sibling;
        successor.describeForWindow(host, referee != null);
        successor.sibling = reversed;
        reversed = successor;
        successor = next;
      }
    } catch (Throwable failure) {
      claimed.fail(failure);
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
    follow(running);
    try {
      if (referee != null) {
        referee.check(running);
      }
      if (how == Mode.AHEAD) {
        host.openView(this, running.event);
      }
      host.handle(running.event);
    } catch (Throwable thrown) {
      // The stack and the heap that it ran out of were not those that stock would have given it.
      if (referee != null && isAhead() && thrown instanceof VirtualMachineError) {
        running.mustRunAlone = true;
        referee.defeat(running);
      }
      running.fail(thrown);
    } finally {
      if (running.doomed) {
        running.holdFrom(Task.HOLD_ALL);
      }
      if (referee != null && !isAhead()) {
        inTurnNanos += System.nanoTime() - turnTakenAt;
      }
      unfollow(running);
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
      Durations.broke(this, running.completion, action, time);
    }
    earliestAction = Math.min(earliestAction, time);
  }

  private void refuseIfAsked() {
    if (mode == Mode.ASKED) {
      throw new Abandoned();
    }
  }

  /** Ends the event and, when it retires, the run, even if the model catches what is thrown. */
  void breakOff(Task running, Throwable fault) {
    running.fail(fault);
    throw new Abandoned();
  }
}
