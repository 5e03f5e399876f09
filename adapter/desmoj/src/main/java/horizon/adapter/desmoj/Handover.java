package horizon.adapter.desmoj;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Makes the passing of control between the scheduler's thread and a process's exact. DESMO-J parks
 * once and goes on, but a park may return early, and the two threads then run side by side.
 */
public final class Handover {
  /** The threads that have been told to go on, and have not yet. */
  private static final Set<Object> WOKEN = ConcurrentHashMap.newKeySet();

  private static volatile boolean usesFibers;

  private Handover() {}

  /** Precedes the unparking of a strand, with what underlies it. */
  public static void waking(Object underlying) {
    if (underlying instanceof Thread) {
      WOKEN.add(underlying);
    }
  }

  static void sawFibers() {
    usesFibers = true;
  }

  /** Follows a park. */
  public static void parked() {
    while (!WOKEN.remove(Thread.currentThread()) && !usesFibers) {
      LockSupport.park();
    }
  }
}
