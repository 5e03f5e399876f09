package horizon.engine;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.locks.LockSupport;

/**
 * Turns a hang into a message. An event that waits for its turn while it holds a lock, or inside a
 * class initializer, waits forever if the oldest event needs that lock or that class.
 */
final class Standstill {

  private static final long WATCH_NANOS = 1_000_000_000;

  private Standstill() {}

  /** Stops the run if the calling thread keeps the oldest event stuck. */
  @SuppressWarnings("deprecation") // Thread.threadId() needs Java 19.
  static void check(Host host, Team team, Task named) {
    if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
      return;
    }
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    for (Thread oldest : team.threadsRunningOldest()) {
      ThreadInfo info = threads.getThreadInfo(oldest.getId());
      if (info != null && info.getLockOwnerId() == Thread.currentThread().getId()) {
        throw Faults.cannotWait(host, named, "while it holds a lock that they need");
      }
      // The JVM does not say who waits for a class; a thread that does so uses no processor time.
      if (isInsideInitializer() && threads.isThreadCpuTimeSupported()) {
        long before = threads.getThreadCpuTime(oldest.getId());
        LockSupport.parkNanos(WATCH_NANOS);
        if (threads.getThreadCpuTime(oldest.getId()) == before
            && team.threadsRunningOldest().contains(oldest)) {
          throw Faults.cannotWait(host, named, "inside the initializer of a class that they need");
        }
      }
    }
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
