package horizon.guard.track;

import java.util.ArrayList;
import java.util.List;

/** The monitors that the running event has taken, and may still hold. */
final class Monitors {
  /** Past this many, those that it has left are dropped. */
  private static final int FEW = 16;

  private final List<Object> taken = new ArrayList<>();

  void clear() {
    taken.clear();
  }

  void add(Object monitor) {
    for (int i = taken.size() - 1; i >= 0; i--) {
      if (taken.get(i) == monitor || (taken.size() > FEW && !Thread.holdsLock(taken.get(i)))) {
        taken.remove(i);
      }
    }
    taken.add(monitor);
  }

  boolean anyHeld() {
    for (Object monitor : taken) {
      if (Thread.holdsLock(monitor)) {
        return true;
      }
    }
    return false;
  }

  /** Lets go of each for a moment. */
  @SuppressWarnings("WaitNotInLoop") // It waits for nothing.
  void lend() {
    for (Object monitor : taken) {
      if (Thread.holdsLock(monitor)) {
        try {
          monitor.wait(1);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }
}
