package horizon.adapter.desmoj.process;

import horizon.adapter.desmoj.Desmo;
import horizon.adapter.desmoj.Note;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A process on the thread that DESMO-J gave it. Waking a thread is most of a switch's cost. So the
 * scheduler stays awake during a short turn, and the process that hands back wakes the one that is
 * likely next, for the core that it is about to leave.
 */
final class ThreadCoroutine extends Coroutine {
  private static final int NOTES_LOOKED_AT = 4;

  private final Thread thread;
  private final Desmo.Scheduler scheduler;
  private final Signal turn = new Signal();
  private final Signal handedBack = new Signal();

  ThreadCoroutine(Stage stage, Thread thread, Desmo.Scheduler scheduler) {
    super(stage);
    this.scheduler = scheduler;
    this.thread = thread;
  }

  @Override
  Thread thread() {
    return thread;
  }

  @Override
  void awaitFirstTurn() {
    handedBack.awaitSoon();
  }

  @Override
  void resume() {
    turn.give();
    handedBack.awaitSoon();
  }

  @Override
  void suspend() {
    if (handBack() == this) {
      turn.awaitSoon();
    } else {
      turn.await();
    }
  }

  @Override
  void end() {
    handBack();
  }

  /** Returns the process that is likely next. */
  private @Nullable ThreadCoroutine handBack() {
    ThreadCoroutine next = likelyNext();
    Thread sleeper = next == null ? null : next.turn.claimSleeper();
    handedBack.give();
    LockSupport.unpark(sleeper);
    return next;
  }

  private @Nullable ThreadCoroutine likelyNext() {
    List<Note> notes =
        scheduler.horizonList() instanceof Desmo.TreeList list ? list.horizonNotes() : List.of();
    for (int index = 0; index < Math.min(notes.size(), NOTES_LOOKED_AT); index++) {
      if (notes.get(index).horizonFirst() instanceof ProcessHooks.SimProcess process) {
        return process.horizonCoroutine() instanceof ThreadCoroutine next ? next : null;
      }
    }
    return null;
  }

  @Override
  void release() {
    turn.give();
  }
}
