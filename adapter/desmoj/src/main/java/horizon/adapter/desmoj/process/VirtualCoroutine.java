package horizon.adapter.desmoj.process;

import horizon.engine.report.RunStoppedError;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A process on a virtual thread, whose scheduler this object is. Whenever the thread can go on, the
 * JVM hands over a step: at its start, when it yields, and when something wakes it from a sleep or
 * a lock of the model's own. A step runs it until it next stops.
 */
final class VirtualCoroutine extends Coroutine implements Executor {
  /** Whether DESMO-J's thread would be one. A virtual thread always is. */
  final boolean standsForDaemon = Thread.currentThread().isDaemon();

  private final Thread thread;

  /**
   * The JVM hands over the same object each time. Any other belongs to a thread made by this one.
   */
  private @Nullable Runnable ownStep;

  /** The step that has been handed over and not yet run. */
  private volatile @Nullable Runnable step;

  /** The thread that runs a step now, which finds the next one without being told. */
  private @Nullable Thread stepper;

  /** Whether the process has the turn. */
  private boolean hasTurn = true;

  private boolean hasEnded;
  private volatile boolean isReleased;

  /** Set while it waits on a carrier that it could not leave. */
  private volatile @Nullable Signal pinned;

  /** Once set, it is told of each step. */
  private volatile @Nullable Undertaker undertaker;

  VirtualCoroutine(Stage stage, String name, Runnable life) {
    super(stage);
    thread = VirtualThreads.create(this, name, life);
    stage.add(this);
  }

  @Override
  Thread thread() {
    return thread;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void execute(Runnable next) {
    if (ownStep == null) {
      ownStep = next;
    } else if (next != ownStep) {
      VirtualThreads.usualScheduler().execute(next);
      return;
    }
    Undertaker told = undertaker;
    if (told != null) {
      told.execute(next);
      return;
    }
    step = next;
    if (stepper != Thread.currentThread()) {
      wake();
    }
  }

  private synchronized void wake() {
    notifyAll();
  }

  @Override
  void awaitFirstTurn() {
    resume();
  }

  @Override
  void resume() {
    hasTurn = true;
    if (VirtualThreads.mayPinOnMonitors()) {
      Carrier.carry(this);
    } else {
      runTurn();
    }
    if (hasEnded) {
      stage.remove(this);
    } else if (isReleased) {
      Undertaker.bury(List.of(this));
    }
  }

  /** Runs steps on the calling thread until the process hands back; false if it was released. */
  boolean runTurn() {
    do {
      Runnable next = step;
      if (next == null) {
        next = awaitStep();
      }
      step = null;
      stepper = Thread.currentThread();
      next.run();
      stepper = null;
    } while (hasTurn && undertaker == null);
    return undertaker == null;
  }

  private synchronized Runnable awaitStep() {
    boolean interrupted = false;
    Runnable next;
    while ((next = step) == null) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return next;
  }

  /** A yield that returns without a turn found the thread unable to leave its carrier. */
  @Override
  @SuppressWarnings("ThreadPriorityCheck")
  void suspend() {
    hasTurn = false;
    String where = "inside a static initializer or beneath native code";
    try {
      Thread.yield();
    } catch (StackOverflowError tooLargeToPutAside) {
      where = "thousands of calls deep";
    }
    if (!hasTurn) {
      waitPinned(where);
    }
  }

  private void waitPinned(String where) {
    if (!(stepper instanceof Carrier carrier)) {
      hasTurn = true;
      stage.failure =
          RunStoppedError.announce(
              "the process "
                  + thread.getName()
                  + " holds "
                  + where
                  + ", which a virtual thread cannot. Run this model on Java 17, or with sync=stock.");
      throw stage.failure;
    }
    Signal turn = new Signal();
    pinned = turn;
    carrier.abandon();
    turn.await();
  }

  /** If it waits on its own carrier, lets it go on there and returns that. */
  @Nullable Carrier unpin() {
    Signal turn = pinned;
    if (turn == null) {
      return null;
    }
    Carrier carrier = (Carrier) stepper;
    pinned = null;
    turn.give();
    return carrier;
  }

  @Override
  void end() {
    hasEnded = true;
    hasTurn = false;
  }

  @Override
  void release() {
    isReleased = true;
  }

  /** Lets the process, which does not have the turn, go on whenever it can. */
  void leaveTo(Undertaker heir) {
    Runnable next = step;
    hasTurn = true;
    undertaker = heir;
    if (unpin() == null && next != null) {
      heir.execute(next);
    }
  }
}
