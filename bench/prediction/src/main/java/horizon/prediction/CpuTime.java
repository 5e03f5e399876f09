package horizon.prediction;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** The current thread's processor time, which other load disturbs less than wall time. */
final class CpuTime {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private CpuTime() {}

  static long nanos() {
    return THREADS.getCurrentThreadCpuTime();
  }
}
