package horizon.cli.study.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waiting for, and ending, the JVM of a run. */
final class Child {
  private Child() {}

  /** Returns whether it came in time. */
  static boolean await(Future<?> end, double seconds) throws IOException, InterruptedException {
    try {
      end.get((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    }
  }

  /** Ends it and all that it has started, even on an interrupted thread. */
  static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }
}
