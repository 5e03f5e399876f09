package horizon.engine;

import horizon.engine.jit.DontInline;
import horizon.engine.report.Messages;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** What a guarded task does about the others: wait for one, have one undone, or give up itself. */
public final class Referee {
  /** The home thread waits no longer than this for another task, which may need it to retire. */
  private static final long HOME_PATIENCE_NANOS = 20_000;

  private static final long NAP_NANOS = 50_000;

  public final Speculation speculation;
  private final Team team;
  private final Dispatcher dispatcher;

  Referee(Speculation speculation, Team team, Dispatcher dispatcher) {
    this.speculation = speculation;
    this.team = team;
    this.dispatcher = dispatcher;
  }

  public Thread homeThread() {
    return team.home.seat.thread;
  }

  /** Unwinds the calling event if it is to be undone. */
  public void check(Task running) {
    if (running.doomed || team.isClosed()) {
      throw new Lane.Abandoned();
    }
  }

  /** Returns once an older task has finished, is doomed, or is out of the way. */
  @DontInline
  public void awaitEnd(Lane lane, Task running, Task older, BooleanSupplier isOutOfTheWay) {
    Backoff backoff = new Backoff(team.threads, true);
    while (!older.isDone()
        && !older.doomed
        && !older.retired
        && lane.isAhead()
        && !isOutOfTheWay.getAsBoolean()) {
      // A worker may in turn have that task further down in its own batch.
      if ((lane.thread == team.home.seat.thread || older.state() != Task.RUNNING)
          && backoff.waitedNanos() > HOME_PATIENCE_NANOS) {
        lane.waitedNanos += backoff.waitedNanos();
        lane.takeTurn();
        return;
      }
      pause(running, lane.isAhead(), backoff);
    }
    lane.waitedNanos += Math.max(0, backoff.waitedNanos());
  }

  /** Dooms a younger task that has used what the running one needs. */
  public void defeat(Task younger) {
    younger.lost = true;
    speculation.doom(younger);
  }

  /** Returns once all doomed tasks have been undone. */
  @DontInline
  public void awaitUndo(Lane lane, Task running) {
    Backoff backoff = new Backoff(team.threads, true);
    check(running);
    while (speculation.isPending() && !trySettle(running)) {
      pause(running, lane.isAhead(), backoff);
    }
    check(running);
    lane.waitedNanos += Math.max(0, backoff.waitedNanos());
  }

  /** Dooms the calling event, which has used what a doomed one wrote. */
  public void giveUp(Task running) {
    speculation.doom(running);
    throw new Lane.Abandoned();
  }

  /**
   * Precedes something that the guard cannot follow. An event that can still be undone is, and runs
   * again on the home thread with nothing beside it. Otherwise all the others are undone.
   */
  public void runAlone(Lane lane, Task running) {
    if (lane.isAhead()) {
      running.mustRunAlone = true;
      running.lost = true;
      giveUp(running);
    }
    exclude(lane, running);
  }

  /** Waits for the event's turn, undoes all others, and lets none start until it has retired. */
  public void exclude(Lane lane, Task running) {
    lane.awaitTurn();
    if (running.isExclusive) {
      return;
    }
    running.isExclusive = true;
    boolean locks = !running.isLook();
    if (locks) {
      dispatcher.lock();
    }
    speculation.exclusive = true;
    speculation.doomAllBut(running);
    if (locks) {
      dispatcher.unlock();
      running.disturbList();
    }
    awaitUndo(lane, running);
  }

  /** One step of any wait of a task's. */
  void pause(Task waiting, boolean revocable, Backoff backoff) {
    check(waiting);
    avoidDeadlock(waiting, revocable, backoff);
    if (!backoff.pause()) {
      LockSupport.parkNanos(this, NAP_NANOS);
    }
  }

  /**
   * A task that waits inside {@code synchronized} may hold up the very thread that it waits for.
   */
  @DontInline
  void avoidDeadlock(Task waiting, boolean revocable, Backoff backoff) {
    Guard.Sentry sentry = waiting.sentry;
    if (backoff.waitedNanos() > HOME_PATIENCE_NANOS
        && sentry != null
        && sentry.holdsMonitor()
        && team.anyBlocked()) {
      if (revocable) {
        waiting.lost = true;
        waiting.waitsToBeOldest = true;
        giveUp(waiting);
      }
      sentry.lendMonitors();
    }
  }

  private boolean trySettle(Task running) {
    if (running.isLook()) {
      return speculation.settle();
    }
    if (!dispatcher.tryLock()) {
      return false;
    }
    try {
      return dispatcher.settle();
    } finally {
      dispatcher.unlock();
    }
  }

  /** Says once that two declared events with no unit in common have met in {@code what}. */
  public static void sayShared(Task older, Task younger, String what) {
    if (older.type().declaration().isDeclared()
        && younger.type().declaration().isDeclared()
        && older.hasUnits()
        && younger.hasUnits()
        && !older.sharesUnit(younger.units)
        && older.type().firstSharing()) {
      Messages.say(
          "broken promise: "
              + older.name()
              + " shares "
              + what
              + " with "
              + younger.name()
              + " of another unit. The results are not affected, since such events are undone and run again, but that takes time.");
    }
  }
}
