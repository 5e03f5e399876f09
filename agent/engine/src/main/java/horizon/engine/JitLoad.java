package horizon.engine;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the JIT compiler is taking much of a core, so that timings are not yet to be
 * trusted.
 */
final class JitLoad {
  private static final long SPAN_MILLIS = 300;
  private static final double BUSY_SHARE = 0.25;

  /** Typed loosely, since a trimmed runtime may lack the module. */
  private @Nullable Object compiler;

  private long sampledAtMillis;
  private long compiledMillis;
  private boolean isHigh;

  /** The first call loads the management classes, and counts as high. */
  boolean isHigh() {
    long now = System.nanoTime() / 1_000_000;
    if (compiler == null) {
      if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
        return false;
      }
      CompilationMXBean found = ManagementFactory.getCompilationMXBean();
      if (found == null || !found.isCompilationTimeMonitoringSupported()) {
        return false;
      }
      compiler = found;
      compiledMillis = found.getTotalCompilationTime();
      sampledAtMillis = now;
      isHigh = true;
    } else if (now - sampledAtMillis >= SPAN_MILLIS) {
      long compiled = ((CompilationMXBean) compiler).getTotalCompilationTime();
      isHigh = compiled - compiledMillis > BUSY_SHARE * (now - sampledAtMillis);
      compiledMillis = compiled;
      sampledAtMillis = now;
    }
    return isHigh;
  }
}
