package horizon.engine;

import horizon.engine.jit.DontInline;
import horizon.engine.report.RunStoppedError;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calling thread's lane. Every hook starts here. Until a run goes parallel that costs
 * nothing, and afterwards, while none is, one test of a static field.
 *
 * <p>The flags are plain fields: a thread that has a lane has either set them itself or was started
 * after they were set, and any other thread gets null whatever it reads.
 */
public final class Lanes {
  private static final ThreadLocal<@Nullable Seat> HOME = new ThreadLocal<>();

  /** Spares the one home thread that most JVMs have a thread-local look-up. */
  private static @Nullable Seat latestHome;

  private static int runsAhead;
  private static int runsWatched;

  /**
   * Each change of the gate discards compiled code, so after a few, or a parallel run, it stays.
   */
  private static int shutsLeft = 32;

  private Lanes() {}

  /** Whether any run may have events running ahead. */
  public static boolean anyAhead() {
    return Gate.isOpen() && runsAhead != 0;
  }

  /** The lane of the declared event that this thread is running in a parallel run; else null. */
  public static @Nullable Lane current() {
    return anyAhead() ? find() : null;
  }

  /** As {@link #current}, and also for an event that runs in order with its promises checked. */
  public static @Nullable Lane watched() {
    return Gate.isOpen() && runsWatched != 0 ? find() : null;
  }

  /** What follows the model's code that this thread is running; null if it need not be followed. */
  public static Guard.@Nullable Sentry sentry() {
    Thread thread = Thread.currentThread();
    Seat seat = thread instanceof Worker worker ? worker.seat() : latestHome;
    if (seat != null && seat.thread == thread) {
      return seat.lane.watching;
    }
    return runsAhead == 0 ? null : otherHomesSentry();
  }

  @DontInline
  private static Guard.@Nullable Sentry otherHomesSentry() {
    Seat seat = HOME.get();
    return seat == null ? null : seat.lane.watching;
  }

  /** Precedes the host's own use of the model's state, which the guard does not see. */
  public static void beforeUntracked() {
    Lane lane = current();
    if (lane != null) {
      lane.exclude();
    }
  }

  /**
   * Precedes code that should have been rewritten and was not, and from which nothing can unwind.
   */
  public static void beforeUnguarded(String what, boolean forGood) {
    Lane lane = current();
    if (lane != null && lane.isGuarded()) {
      lane.excludeOrStop(what, forGood);
    } else if (forGood) {
      Seat seat = seat();
      if (seat != null) {
        seat.lane.stopIfSuspended(what);
      }
    }
  }

  /**
   * Turns the calling thread's hooks off until {@link #resume}, for work that is no part of the
   * event which causes it, and that must not wait: a class loader's, under its lock.
   */
  public static void suspend() {
    Seat seat = seat();
    if (seat != null) {
      seat.lane.suspend();
    }
  }

  public static void resume() {
    Seat seat = seat();
    if (seat != null) {
      seat.lane.resume();
    }
  }

  /** For a host that catches all that a handler throws: it must not keep what the engine threw. */
  public static void rethrowIfOwn(Throwable caught) {
    if (caught instanceof Lane.Abandoned || caught instanceof RunStoppedError) {
      throw (Error) caught;
    }
  }

  /** Returns once the calling event, if there is one, is the oldest. */
  public static void awaitTurn() {
    Lane lane = current();
    if (lane != null) {
      lane.awaitTurn();
    }
  }

  /** Precedes a call that may run the model's code on other threads, where no hook finds a lane. */
  public static void beforeHelpers() {
    Lane lane = current();
    if (lane != null) {
      lane.awaitTurn();
      lane.task().disturbList();
    }
  }

  /** Precedes a logging library's writing of a line, which may show the thread's name. */
  public static void beforeLogLine() {
    awaitTurn();
    if (Thread.currentThread() instanceof Worker worker) {
      worker.borrowHomeName();
    }
  }

  @DontInline
  private static @Nullable Lane find() {
    Seat seat = seat();
    return seat != null && seat.lane.isRunning() ? seat.lane : null;
  }

  private static @Nullable Seat seat() {
    Thread thread = Thread.currentThread();
    if (thread instanceof Worker worker) {
      return worker.seat();
    }
    Seat seat = latestHome;
    return seat != null && seat.thread == thread ? seat : HOME.get();
  }

  /**
   * Makes {@code home} this thread's seat.
   *
   * @return the seat of a run that this one is nested in, for {@link #leave}
   */
  static synchronized @Nullable Seat enter(Seat home, boolean ahead) {
    Seat outer = HOME.get();
    HOME.set(home);
    latestHome = home;
    runsWatched++;
    shutsLeft = ahead ? 0 : shutsLeft;
    Gate.open();
    runsAhead += ahead ? 1 : 0;
    return outer;
  }

  static synchronized void leave(@Nullable Seat outer, boolean ahead) {
    HOME.set(outer);
    latestHome = outer;
    runsWatched--;
    runsAhead -= ahead ? 1 : 0;
    if (runsWatched == 0 && shutsLeft > 0) {
      shutsLeft--;
      Gate.shut();
    }
  }
}
