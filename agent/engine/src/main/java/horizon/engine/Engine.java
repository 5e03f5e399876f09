package horizon.engine;

import horizon.engine.jit.Contended;
import horizon.engine.jit.DontInline;
import horizon.engine.report.Messages;
import horizon.engine.report.RunStoppedError;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The home thread's loop in a parallel run: take the host's next event, finish it, retire it. */
@Contended
final class Engine implements Lane.Turns {
  /** Decides how long a run stays parallel. */
  interface Pace {
    /** Asked now and then. */
    boolean staysParallel();
  }

  private static final long STEAL_AFTER_NANOS = 1_000;
  private static final long PARK_MILLIS = 5;

  private final Host host;
  private final @Nullable Tracer tracer;
  private final Window window;
  private final ListReader reader;
  private final Team team;
  private final Barrier barrier;
  private final Dispatcher dispatcher;

  private final Backoff backoff;
  private final int eventsBetweenPaceChecks;

  private boolean listDisturbed;
  private boolean stoppedByEvent;
  private int untilPrefetch;
  private long events;
  private long aloneNanos;

  // Null unless the run is guarded.
  private final @Nullable Speculation speculation;
  private final @Nullable Referee referee;
  private final Guard.@Nullable Watch watch;

  /** The task on the home thread's stack that is waiting for its turn. */
  private @Nullable Task beneath;

  /** Whether such a task has given way to the oldest, which the home thread is then to run. */
  private boolean gaveWay;

  Engine(Host host, Setup setup, @Nullable Tracer tracer) {
    this.tracer = tracer;
    this.host = host;
    int threads = setup.threads();
    Guard guard = setup.guard();
    window = new Window(host, Math.max(Rules.LEAST_WINDOW, 16 * threads), guard != null);
    speculation = window.speculation;
    reader = new ListReader(host, window, threads);
    team = new Team(host, this, threads, setup.sync() == Sync.OPTIMISTIC);
    barrier =
        speculation == null
            ? new Barrier(host, window)
            : new Optimism(host, window, speculation, setup);
    dispatcher = new Dispatcher(barrier, window, reader, team, host.ordersTies());
    referee = speculation == null ? null : new Referee(speculation, team, dispatcher);
    watch = guard == null || speculation == null ? null : guard.watch(speculation);
    team.isTraced = tracer != null;
    team.home.seat.changeLane();
    backoff = new Backoff(threads, guard != null);
    // Guarded events are costly, and a trial that does not pay should end soon.
    eventsBetweenPaceChecks = guard == null ? 256 : 32;
  }

  /** The events that have become the oldest, and so would have been run by stock. */
  long events() {
    return events;
  }

  long overlapped() {
    return team.overlapped();
  }

  long busyNanos() {
    return team.busyNanos() + aloneNanos;
  }

  /** The part of that which no number of threads could have overlapped. */
  long serialNanos() {
    return team.inTurnNanos() + aloneNanos;
  }

  long speculated() {
    return speculation == null ? 0 : speculation.speculated();
  }

  long undone() {
    return speculation == null ? 0 : speculation.undone();
  }

  /** What the events that were undone have cost, going by their types. */
  long undoneNanos() {
    return speculation == null ? 0 : speculation.undoneNanos();
  }

  /** The same for those that retired. */
  long keptNanos() {
    return speculation == null ? 0 : speculation.keptNanos();
  }

  /**
   * See {@link Optimism#follow}. It is called from the pace, or while the engine is not running.
   */
  void follow(Policy policy, boolean learns) {
    if (barrier instanceof Optimism optimism) {
      optimism.follow(policy, learns);
    }
  }

  @Override
  public @Nullable Referee referee() {
    return referee;
  }

  @Override
  public Guard.@Nullable Sentry newSentry() {
    return watch == null ? null : watch.newSentry();
  }

  @Override
  public void fail(Throwable failure) {
    team.fail(failure);
  }

  /**
   * Runs {@code first}, which the host has just taken, and the events after it, until the run is
   * over or the pace says so. No event is left half done.
   *
   * @throws Throwable what a handler threw, or a {@link RunStoppedError}; the engine is then closed
   */
  void run(Object first, Pace pace) throws Throwable {
    Seat outer = Lanes.enter(team.home.seat, true);
    Console.open();
    dispatcher.lock();
    try {
      dispatcher.open = true;
      dispatcher.over = false;
      take(first);
      loop(pace);
      if (speculation != null) {
        dispatcher.over = true;
        speculation.doomAllBut(null);
        settle();
      }
      reader.forget();
    } catch (Throwable failure) {
      team.fail(failure);
    } finally {
      dispatcher.unlock();
    }
    try {
      Throwable failure = team.failure();
      if (failure != null) {
        throw abandon(failure);
      }
    } finally {
      Console.close();
      Lanes.leave(outer, true);
    }
  }

  void close() {
    team.close(dispatcher);
    if (watch != null) {
      watch.close();
    }
  }

  private void loop(Pace pace) throws Throwable {
    while (retireSome()) {
      if (dispatcher.open && !pace.staysParallel()) {
        dispatcher.open = false;
      }
    }
  }

  /** Returns false once the run is over, or is to go on in order. */
  @DontInline
  private boolean retireSome() throws Throwable {
    for (int i = 0; i < eventsBetweenPaceChecks; i++) {
      finishOldest(false);
      boolean drained = !dispatcher.open && (speculation != null || window.firstStarted(0) == null);
      if (drained || dispatcher.over || !advance()) {
        return false;
      }
    }
    return true;
  }

  /** Takes the host's next event; false if the run is over. */
  @DontInline
  private boolean advance() {
    Object event =
        speculation != null && host.looksAtModel()
            ? team.home.seat.changeLane().lookAtModel(speculation)
            : host.next();
    if (event == null && speculation != null) {
      dispatcher.over = true;
      speculation.doomAllBut(null);
      return false;
    }
    if (event == null) {
      Task early = window.firstStarted(0);
      if (early == null) {
        return false;
      }
      // Another thread's stop has no place in the order, so it may as well come a little later.
      dispatcher.open = false;
      event = stoppedByEvent ? null : host.nextDespiteStop();
      if (event == null) {
        throw Faults.ranTooEarly(host, early, "the run was stopped");
      }
    }
    take(event);
    return true;
  }

  @DontInline
  private void take(Object event) {
    Task oldest = reader.takeOldest(event, listDisturbed);
    listDisturbed = false;
    gaveWay = false;
    events++;
    if (tracer != null) {
      tracer.took(event);
    }
    if (--untilPrefetch <= 0
        && oldest.ranOn != 0
        && !oldest.successorsPlaced
        && oldest.state() == Task.DONE) {
      untilPrefetch = window.prefetch(0);
    }
    if (speculation == null || !speculation.isPending()) {
      giveTurn(oldest);
    }
  }

  /** Returns once no task is doomed. Until then none gets its turn, for it might be doomed next. */
  @DontInline
  private void settle() throws Throwable {
    if (referee == null) {
      return;
    }
    backoff.reset();
    while (!dispatcher.settle()) {
      dispatcher.unlock();
      try {
        if (beneath != null) {
          referee.pause(beneath, true, backoff);
        } else if (!backoff.pause()) {
          LockSupport.parkNanos(this, 50_000);
        }
      } finally {
        dispatcher.lock();
      }
      throwFailure();
    }
    if (beneath != null) {
      referee.check(beneath);
    }
    if (!dispatcher.over) {
      giveTurn(window.get(0));
    }
  }

  private void throwFailure() throws Throwable {
    Throwable failure = team.failure();
    if (failure != null) {
      throw failure;
    }
  }

  private static void giveTurn(Task oldest) {
    if (!oldest.hasTurn && oldest.state() != Task.DONE) {
      oldest.hasTurn = true;
      Thread waiter = oldest.waiter;
      if (waiter != null) {
        LockSupport.unpark(waiter);
      }
    }
  }

  /**
   * Sees the oldest task to its end, and retires it.
   *
   * @param nested whether a task on this thread's stack is waiting for its turn. Then a younger one
   *     must not start here, for it might wait for the one beneath it.
   */
  @DontInline
  private void finishOldest(boolean nested) throws Throwable {
    // The oldest task may be another each time round: a task run here may retire those before it.
    while (!dispatcher.over) {
      settle();
      if (window.get(0).runsAlone()) {
        if (speculation != null && speculation.doomAllBut(null)) {
          continue;
        }
        runAlone(window.get(0));
        return;
      }
      boolean isNext = dispatcher.dispatchIfDue(!nested);
      Task oldest = window.get(0);
      if (oldest.state() == Task.DONE && !isUndoPending()) {
        retire(oldest);
        return;
      }
      dispatcher.unlock();
      try {
        if (!isNext || nested || !team.home.run(new Batch(oldest))) {
          work(oldest, nested);
        }
      } finally {
        dispatcher.lock();
      }
      throwFailure();
    }
  }

  private boolean isUndoPending() {
    return speculation != null && speculation.isPending();
  }

  /** Runs one batch, or waits until the oldest task is done or there is more to dispatch. */
  @DontInline
  private void work(Task oldest, boolean nested) {
    Runner home = team.home;
    backoff.reset();
    while (oldest.state() != Task.DONE && !team.isClosed()) {
      if (referee != null && needsAnotherLook(referee, oldest)) {
        return;
      }
      // Under the guard an oldest task that came late must not wait behind those that will wait for
      // it.
      boolean jumpsQueue =
          referee != null
              && oldest.state() == Task.READY
              && (gaveWay || (!oldest.hasUnits() && oldest.id != team.shared.firstId()));
      Batch batch = nested || jumpsQueue ? null : nextBatch();
      if (batch == null
          && !(nested && referee != null)
          && (nested
              || jumpsQueue
              || backoff.waitedNanos() >= STEAL_AFTER_NANOS
              || !dispatcher.runsAhead())
          && oldest.state() == Task.READY) {
        if (nested) {
          Standstill.refuseInsideInitializer(host, oldest);
        }
        batch = new Batch(oldest);
      }
      if (batch != null) {
        if (home.run(batch)) {
          return;
        }
      } else if (dispatcher.isBehind()) {
        return;
      } else if (!backoff.pause()) {
        home.prepareToPark();
        home.park(
            oldest.state() != Task.DONE && (nested || !team.hasQueued()),
            referee == null ? PARK_MILLIS : 1);
        if (nested && referee == null && backoff.anotherSecondPassed()) {
          Standstill.check(host, team, oldest);
        }
      }
    }
  }

  /**
   * Whether the window has changed under a guarded wait. No task runs beneath another, which it
   * might have to undo: if no worker takes the oldest, the waiting task gives way.
   */
  @DontInline
  private boolean needsAnotherLook(Referee judge, Task oldest) {
    Task waiting = beneath;
    if (waiting != null) {
      judge.check(waiting);
      judge.avoidDeadlock(waiting, true, backoff);
      if (oldest.state() != Task.RUNNING
          && oldest.state() != Task.DONE
          && backoff.waitedNanos() > waiting.type().costNanos() / 2) {
        gaveWay = true;
        judge.giveUp(waiting);
      }
    }
    return isUndoPending()
        || oldest.retired
        || !oldest.hasTurn
        || (waiting == null && oldest.state() == Task.WAITING);
  }

  private @Nullable Batch nextBatch() {
    return backoff.waitedNanos() < STEAL_AFTER_NANOS ? team.poll(0) : team.findWork(team.home);
  }

  @DontInline
  private void runAlone(Task oldest) {
    Task early = window.firstStarted(1);
    if (early != null) {
      throw Faults.ranTooEarly(host, early, oldest.name() + " came before it");
    }
    reader.forget();
    if (speculation != null) {
      oldest.type().losses.retired();
    }
    long began = System.nanoTime();
    if (tracer == null) {
      host.handle(oldest.event);
    } else {
      tracer.runExclusively(oldest.event);
    }
    aloneNanos += System.nanoTime() - began;
    haltIfObstructed();
    Console.refresh();
  }

  @DontInline
  private void retire(Task oldest) throws Throwable {
    if (tracer != null) {
      tracer.ranAhead(oldest);
    }

    try {
      team.home.seat.lane.replay(oldest);
    } catch (Lane.Abandoned brokenOff) {
      // Retirement work broke a promise, which is now the task's failure.
    } catch (Throwable failure) {
      Faults.sayDeferredCallThrew(oldest, failure);
      oldest.failure = failure;
      throw failure;
    }
    Task early = oldest.changedWholeRun ? window.firstStarted(1) : null;
    if (early != null) {
      throw Faults.changedWholeRun(host, oldest, early);
    }
    if (oldest.failure == null) {
      if (oldest.isExclusive) {
        haltIfObstructed();
      }
      barrier.retiring(oldest);
      window.retireOldest();
      dispatcher.retired(oldest);
    }
    if (oldest.failure != null) {
      throw oldest.failure;
    }
    if (oldest.hold != Task.NO_HOLD
        || !host.ordersTies()
        || speculation != null
        || dispatcher.wantsDeeperWindow()) {
      dispatcher.windowChanged();
      listDisturbed = oldest.disturbedList;
      stoppedByEvent = oldest.hold == Task.HOLD_ALL;
    }
  }

  /** Follows an event that ran alone, which may have brought in what the guard cannot follow. */
  private void haltIfObstructed() {
    if (speculation != null && !speculation.halted && host.whyInOrder() != null) {
      speculation.halted = true;
    }
  }

  /** Stops the workers, drops what ran ahead, and returns what the run's caller is to get. */
  private Throwable abandon(Throwable failure) {
    if (speculation != null) {
      undoAllAfter(speculation, failure);
      return failure instanceof Faults.Pending fault ? fault.announce(host) : failure;
    }
    close();
    int ranAhead = 0;
    for (int i = 0; i < window.size(); i++) {
      Task task = window.get(i);
      task.discardEffects();
      task.retired = true;
      ranAhead += task.state() == Task.DONE && task.failure != failure && i > 0 ? 1 : 0;
    }
    if (failure instanceof Faults.Pending fault) {
      return fault.announce(host);
    }
    if (ranAhead > 0 && !(failure instanceof RunStoppedError)) {
      Messages.say(
          ranAhead
              + " later event(s) had run when the run ended with "
              + failure.getClass().getName()
              + ". Their output and scheduling are dropped, but their units keep what they changed.");
    }
    return failure;
  }

  /** What the failed task itself has changed stays, as under stock. */
  private void undoAllAfter(Speculation started, Throwable failure) {
    dispatcher.lock();
    dispatcher.over = true;
    started.doomAllBut(
        window.size() > 0 && window.get(0).failure == failure ? window.get(0) : null);
    dispatcher.unlock();
    team.close(dispatcher);
    started.settle();
    close();
  }

  @Override
  public void await(Lane waiting, Task task) {
    if (team.isClosed()) {
      throw new Lane.Abandoned();
    }
    try {
      if (waiting.thread == team.home.seat.thread) {
        retireUpTo(task);
      } else {
        waitForHome(task);
      }
    } catch (Lane.Abandoned abandoned) {
      throw abandoned;
    } catch (Throwable failure) {
      // It belongs to an older event, so the waiting one's handler must not catch it.
      team.fail(failure);
      throw new Lane.Abandoned();
    }
  }

  /** The home thread cannot just wait, since nobody else retires: it goes on beneath its task. */
  @DontInline
  private void retireUpTo(Task task) throws Throwable {
    Task outer = beneath;
    beneath = task;
    dispatcher.lock();
    try {
      for (settle(); window.get(0) != task; settle()) {
        if (referee != null && host.looksAtModel()) {
          // The host's look could doom this task, and cannot wait for it to unwind.
          task.waitsToBeOldest = true;
          gaveWay = true;
          referee.giveUp(task);
        }
        finishOldest(true);
        advance();
      }
      dispatcher.hostLent = true;
    } catch (Throwable failure) {
      if (!(failure instanceof Lane.Abandoned && task.doomed)) {
        team.fail(failure);
      }
      throw failure;
    } finally {
      beneath = outer;
      dispatcher.unlock();
    }
  }

  @DontInline
  private void waitForHome(Task task) {
    // The tasks that this worker finished earlier in its batch may have moved the barrier.
    team.activity.progressed();
    team.wakeHome();
    Backoff patience = new Backoff(team.threads, referee != null);
    while (!task.hasTurn) {
      if (team.isClosed() || task.doomed) {
        throw new Lane.Abandoned();
      }
      if (referee != null) {
        referee.avoidDeadlock(task, true, patience);
      }
      if (!patience.pause()) {
        task.waiter = Thread.currentThread();
        if (!task.hasTurn) {
          LockSupport.parkNanos(this, PARK_MILLIS * 1_000_000);
        }
        if (referee == null && patience.anotherSecondPassed()) {
          Standstill.check(host, team, task);
        }
      }
    }
    if (task.doomed) {
      throw new Lane.Abandoned();
    }
    dispatcher.lock();
    dispatcher.hostLent = true;
    dispatcher.unlock();
  }

  @Override
  public void durationExtended() {
    team.activity.progressed();
    if (!team.wakeAny() && team.mayGrow() && referee == null) {
      dispatcher.lock();
      try {
        team.rouse(1, dispatcher);
      } finally {
        dispatcher.unlock();
      }
    }
  }
}
