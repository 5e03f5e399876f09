package horizon.adapter.desmoj.process;

import horizon.engine.report.RunStoppedError;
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

  /** Those that DESMO-J cannot find in its thread group. */
  private final Set<VirtualCoroutine> virtual = new LinkedHashSet<>();

  /** The process that the calling thread is, if it has the turn. */
  @Nullable Coroutine caller() {
    Coroutine current = running;
    return current != null && current.thread() == Thread.currentThread() ? current : null;
  }

  synchronized void add(VirtualCoroutine process) {
    virtual.add(process);
  }

  synchronized void remove(VirtualCoroutine process) {
    virtual.remove(process);
  }

  /** Ends the virtual threads, in the order of their starts. */
  void close() {
    List<VirtualCoroutine> live;
    synchronized (this) {
      live = new ArrayList<>(virtual);
      virtual.clear();
    }
    Coroutine current = running;
    if (current instanceof VirtualCoroutine && live.remove(current)) {
      current.release();
    }
    Undertaker.bury(live);
  }
}
