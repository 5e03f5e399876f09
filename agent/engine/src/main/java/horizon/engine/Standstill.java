package horizon.engine;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.locks.LockSupport;

/**
 * Turns a hang into a message. An event that waits for its turn while it holds a lock, or inside a
 * class initializer, waits forever if the oldest event, or the home thread, needs that lock or that
 * class.
 */
final class Standstill {

  private static final long WATCH_NANOS = 1_000_000_000;

  private Standstill() {}

  /** Stops the run if the calling thread keeps the oldest event from retiring. */
  @SuppressWarnings("deprecation") // Thread.threadId() needs Java 19.
  static void check(Host host, Team team, Task named) {
    if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
      return;
    }
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    for (Thread needed : team.threadsNeededToRetire()) {
      if (needed == Thread.currentThread()) {
        continue;
      }
      if (waitsForCaller(threads, needed.getId(), team.threads)) {
        throw Faults.cannotWait(host, named, "while it holds a lock that they need");
      }
      // The JVM does not say who waits for a class: such a thread is runnable, yet takes no time.
      if (isInsideInitializer() && threads.isThreadCpuTimeSupported()) {
        long before = threads.getThreadCpuTime(needed.getId());
        LockSupport.parkNanos(WATCH_NANOS);
        if (threads.getThreadCpuTime(needed.getId()) == before
            && needed.getState() == Thread.State.RUNNABLE) {
          throw Faults.cannotWait(host, named, "inside the initializer of a class that they need");
        }
      }
    }
  }

  /** Follows the owners of the locks that a thread and they in turn wait for. */
  @SuppressWarnings("deprecation")
  private static boolean waitsForCaller(ThreadMXBean threads, long waiter, int mostSteps) {
    long owner = waiter;
    for (int step = 0; step < mostSteps && owner > 0; step++) {
      ThreadInfo info = threads.getThreadInfo(owner);
      owner = info == null ? -1 : info.getLockOwnerId();
      if (owner == Thread.currentThread().getId()) {
        return true;
      }
    }
    return false;
  }

  /** An older event must not run on a thread that would show it a half-initialized class. */
  static void refuseInsideInitializer(Host host, Task named) {
    if (isInsideInitializer()) {
      throw Faults.cannotWait(host, named, "inside the initializer of a class");
    }
  }

  /** Whether an initializer that an event started is on the stack. */
  private static boolean isInsideInitializer() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getClassName().equals(Run.class.getName())) {
        return false;
      }
      if (frame.getMethodName().equals("<clinit>")) {
        return true;
      }
    }
    return false;
  }
}
