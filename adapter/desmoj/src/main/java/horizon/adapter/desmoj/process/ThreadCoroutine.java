package horizon.adapter.desmoj.process;

import horizon.adapter.desmoj.Desmo;
import horizon.adapter.desmoj.DesmojHost;
import horizon.adapter.desmoj.Note;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A process on a thread of the system's. Waking a thread is most of a switch's cost. So if the
 * scheduler would only resume another process, the one that stops does that itself: it relays the
 * turn. And it wakes the one that is likely to follow, for the core that it is about to leave.
 */
final class ThreadCoroutine extends Coroutine {
  private static final int NOTES_LOOKED_AT = 4;

  private final Thread thread;
  private final Desmo.Scheduler scheduler;
  private final Signal turn = new Signal();
  private boolean hasEnded;

  ThreadCoroutine(Stage stage, Thread thread, Desmo.Scheduler scheduler) {
    super(stage);
    this.scheduler = scheduler;
    this.thread = thread;
    if (thread instanceof ReusedThread) {
      stage.add(this);
    }
  }

  @Override
  Thread thread() {
    return thread;
  }

  @Override
  void awaitFirstTurn() {
    stage.handedBack.awaitSoon();
  }

  /** If the last turn was relayed, this one probably is too, and the processes need the cores. */
  @Override
  void resume() {
    boolean isLong = stage.wasRelayed;
    stage.wasRelayed = false;
    turn.give();
    if (isLong) {
      stage.handedBack.await();
    } else {
      stage.handedBack.awaitSoon();
    }
  }

  @Override
  void suspend() {
    ThreadCoroutine heir = relay();
    if (heir == this) {
      return;
    }
    if (handTo(heir) == this) {
      turn.awaitSoon();
    } else {
      turn.await();
    }
  }

  @Override
  void end() {
    hasEnded = true;
    if (thread instanceof ReusedThread reused) {
      stage.remove(this);
      reused.offerTo(stage);
    }
    handTo(relay());
  }

  /** Takes the scheduler's next step, if that only resumes a process, and returns the process. */
  private @Nullable ThreadCoroutine relay() {
    DesmojHost host = scheduler.horizonHost();
    List<Note> notes = notes();
    if (host == null || notes.isEmpty()) {
      return null;
    }
    Note note = notes.get(0);
    ThreadCoroutine heir = coroutineIn(note);
    if (heir == null || heir.hasEnded || !host.wouldOnlyActivate(note)) {
      return null;
    }
    stage.wasRelayed = true;
    stage.isRelaying = true;
    scheduler.horizonProcessNext();
    stage.isRelaying = false;
    return heir;
  }

  /**
   * Passes the turn to a process, or else to the scheduler. Returns the one that is likely next.
   */
  private @Nullable ThreadCoroutine handTo(@Nullable ThreadCoroutine heir) {
    ThreadCoroutine next = Signal.hasSpareCore() ? likelyNext() : null;
    Thread sleeper = next == null || next == heir ? null : next.turn.claimSleeper();
    if (heir == null) {
      stage.handedBack.give();
    } else {
      stage.handedBack.postpone();
      heir.turn.give();
    }
    LockSupport.unpark(sleeper);
    return next;
  }

  private @Nullable ThreadCoroutine likelyNext() {
    List<Note> notes = notes();
    for (int index = 0; index < Math.min(notes.size(), NOTES_LOOKED_AT); index++) {
      if (notes.get(index).horizonFirst() instanceof ProcessHooks.SimProcess) {
        return coroutineIn(notes.get(index));
      }
    }
    return null;
  }

  private List<Note> notes() {
    return scheduler.horizonList() instanceof Desmo.TreeList list ? list.horizonNotes() : List.of();
  }

  private @Nullable ThreadCoroutine coroutineIn(Note note) {
    return note.horizonFirst() instanceof ProcessHooks.SimProcess process
            && process.horizonCoroutine() instanceof ThreadCoroutine found
            && found.stage == stage
        ? found
        : null;
  }

  @Override
  void release() {
    turn.give();
  }
}
