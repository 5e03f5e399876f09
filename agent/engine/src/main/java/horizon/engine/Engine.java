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

  private static final int LEAST_WINDOW = 2048;
  private static final int EVENTS_BETWEEN_PACE_CHECKS = 256;
  private static final long STEAL_AFTER_NANOS = 1_000;
  private static final long PARK_MILLIS = 5;

  private final Host host;
  private final Window window;
  private final ListReader reader;
  private final Team team;
  private final Dispatcher dispatcher;

  private final Backoff backoff;

  private boolean listDisturbed;
  private boolean stoppedByEvent;
  private int untilPrefetch;
  private long events;
  private long aloneNanos;

  Engine(Host host, int threads) {
    this.host = host;
    int capacity = Math.max(LEAST_WINDOW, 16 * threads);
    window = new Window(host, capacity);
    reader = new ListReader(host, window, threads);
    team = new Team(host, this, threads);
    dispatcher = new Dispatcher(host, window, reader, team);

    backoff = new Backoff(threads);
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
      take(first);
      loop(pace);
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
    for (int i = 0; i < EVENTS_BETWEEN_PACE_CHECKS; i++) {
      finishOldest(false);
      if ((!dispatcher.open && window.firstStarted(0) == null) || !advance()) {
        return false;
      }
    }
    return true;
  }

  /** Takes the host's next event; false if the run is over. */
  @DontInline
  private boolean advance() {
    Object event = host.next();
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

  private void take(Object event) {
    Task oldest = reader.takeOldest(event, listDisturbed);
    listDisturbed = false;
    events++;
    if (--untilPrefetch <= 0
        && oldest.ranOn != 0
        && !oldest.successorsPlaced
        && oldest.state() == Task.DONE) {
      untilPrefetch = window.prefetch(0);
    }
    if (oldest.state() != Task.DONE) {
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
    if (window.get(0).runsAlone()) {
      runAlone(window.get(0));
      return;
    }
    // The oldest task may be another each time round: a task run here may retire those before it.
    while (true) {
      dispatcher.dispatchIfDue(!nested);
      Task oldest = window.get(0);
      if (oldest.state() == Task.DONE) {
        retire(oldest);
        return;
      }
      dispatcher.unlock();
      try {
        work(oldest, nested);
      } finally {
        dispatcher.lock();
      }
      Throwable failure = team.failure();
      if (failure != null) {
        throw failure;
      }
    }
  }

  /** Runs one batch, or waits until the oldest task is done or there is more to dispatch. */
  @DontInline
  private void work(Task oldest, boolean nested) {
    Runner home = team.home;
    backoff.reset();
    while (oldest.state() != Task.DONE && !team.isClosed()) {
      Batch batch = nested ? null : nextBatch();
      if (batch == null
          && (nested || backoff.waitedNanos() >= STEAL_AFTER_NANOS || !dispatcher.runsAhead())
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
        home.park(oldest.state() != Task.DONE && (nested || !team.hasQueued()), PARK_MILLIS);
        if (nested && backoff.anotherSecondPassed()) {
          Standstill.check(host, team, oldest);
        }
      }
    }
  }

  private @Nullable Batch nextBatch() {
    return backoff.waitedNanos() < STEAL_AFTER_NANOS
        ? team.queues[0].poll(true)
        : team.findWork(team.home);
  }

  @DontInline
  private void runAlone(Task oldest) {
    Task early = window.firstStarted(1);
    if (early != null) {
      throw Faults.ranTooEarly(host, early, oldest.name() + " came before it");
    }
    reader.forget();
    long began = System.nanoTime();
    host.handle(oldest.event);
    aloneNanos += System.nanoTime() - began;
    Console.refresh();
  }

  @DontInline
  private void retire(Task oldest) throws Throwable {

    try {
      team.home.seat.lane.replay(oldest);
    } catch (Lane.Abandoned brokenOff) {
      // Retirement work broke a promise, which is now the task's failure.
    } catch (Throwable failure) {
      Faults.sayDeferredCallThrew(oldest, failure);
      throw failure;
    }
    Task early = oldest.changedWholeRun ? window.firstStarted(1) : null;
    if (early != null) {
      throw Faults.changedWholeRun(host, oldest, early);
    }
    if (oldest.failure == null) {
      window.retireOldest();
      dispatcher.retired(oldest);
    }
    if (oldest.failure != null) {
      throw oldest.failure;
    }
    if (oldest.hold != Task.NO_HOLD || !host.ordersTies() || dispatcher.wantsDeeperWindow()) {
      dispatcher.windowChanged();
      listDisturbed = oldest.disturbedList;
      stoppedByEvent = oldest.hold == Task.HOLD_ALL;
    }
  }

  /** Stops the workers, drops what ran ahead, and returns what the run's caller is to get. */
  private Throwable abandon(Throwable failure) {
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
  private void retireUpTo(Task task) throws Throwable {
    dispatcher.lock();
    try {
      while (window.get(0) != task) {
        finishOldest(true);
        advance();
      }
      dispatcher.hostLent = true;
    } catch (Throwable failure) {
      team.fail(failure);
      throw failure;
    } finally {
      dispatcher.unlock();
    }
  }

  private void waitForHome(Task task) {
    // The tasks that this worker finished earlier in its batch may have moved the barrier.
    team.activity.progressed();
    team.wakeHome();
    Backoff patience = new Backoff(team.threads);
    while (!task.hasTurn) {
      if (team.isClosed()) {
        throw new Lane.Abandoned();
      }
      if (!patience.pause()) {
        task.waiter = Thread.currentThread();
        if (!task.hasTurn) {
          LockSupport.parkNanos(this, PARK_MILLIS * 1_000_000);
        }
        if (patience.anotherSecondPassed()) {
          Standstill.check(host, team, task);
        }
      }
    }
    dispatcher.lock();
    dispatcher.hostLent = true;
    dispatcher.unlock();
  }

  @Override
  public void durationExtended() {
    team.activity.progressed();
    if (!team.wakeAny() && team.mayGrow()) {
      dispatcher.lock();
      try {
        team.rouse(1, dispatcher);
      } finally {
        dispatcher.unlock();
      }
    }
  }
}
