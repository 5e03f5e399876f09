package horizon.adapter.desmoj.process;

import horizon.engine.report.RunStoppedError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The processes of one experiment. */
public final class Stage {
  /** The process whose turn it is. The scheduler sets it, and the hand-over publishes it. */
  @Nullable Coroutine running;

  /** Null unless the JVM can pin a virtual thread that holds a monitor. The scheduler's alone. */
  @Nullable Carrier carrier;

  /** What a process has thrown because it could not hand back. */
  @Nullable RunStoppedError failure;

  /** Wakes the scheduler after the turns of processes that have threads of the system's. */
  final Signal handedBack = new Signal();

  /** The threads whose processes have ended. Whoever has the turn uses it. */
  final ArrayDeque<ReusedThread> idle = new ArrayDeque<>();

  /** Whether a process is taking the scheduler's step. */
  boolean isRelaying;

  /** Whether one has, since the scheduler last gave a turn. */
  boolean wasRelayed;

  /** Those that DESMO-J cannot find in its thread group. */
  private final Set<Coroutine> unlisted = new LinkedHashSet<>();

  /** The process that the calling thread is, if it has the turn. */
  @Nullable Coroutine caller() {
    Coroutine current = running;
    return current != null && current.thread() == Thread.currentThread() ? current : null;
  }

  synchronized void add(Coroutine process) {
    unlisted.add(process);
  }

  synchronized void remove(Coroutine process) {
    unlisted.remove(process);
  }

  /** Ends the processes that DESMO-J cannot, in the order of their starts. */
  void close() {
    List<Coroutine> live;
    synchronized (this) {
      live = new ArrayList<>(unlisted);
      unlisted.clear();
    }
    List<VirtualCoroutine> stopped = new ArrayList<>();
    for (Coroutine process : live) {
      if (process instanceof VirtualCoroutine virtual && process != running) {
        stopped.add(virtual);
      } else {
        process.release();
      }
    }
    Undertaker.bury(stopped);
  }
}
