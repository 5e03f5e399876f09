package horizon.adapter.desmoj.process;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Makes the stack trace of what ends a process look as if it had run on DESMO-J's own thread. */
public final class RootFrames {
  private RootFrames() {}

  /** Begins {@code Experiment.interrupt}, whose argument DESMO-J prints. */
  public static void interrupting(@Nullable Throwable thrown) {
    if (thrown != null && VirtualThreads.schedulerOfCaller() instanceof VirtualCoroutine) {
      replace(thrown, usualRoot(), Collections.newSetFromMap(new IdentityHashMap<>()));
    }
  }

  private static void replace(Throwable thrown, StackTraceElement root, Set<Throwable> seen) {
    if (!seen.add(thrown)) {
      return;
    }
    StackTraceElement[] frames = thrown.getStackTrace();
    int last = frames.length - 1;
    if (last > 0
        && frames[last].getClassName().equals("java.lang.VirtualThread")
        && frames[last - 1].getClassName().startsWith("co.paralleluniverse.")) {
      frames[last] = root;
      thrown.setStackTrace(frames);
    }
    if (thrown.getCause() != null) {
      replace(thrown.getCause(), root, seen);
    }
    for (Throwable suppressed : thrown.getSuppressed()) {
      replace(suppressed, root, seen);
    }
  }

  /** {@code Thread.run}, with this JDK's line number. */
  private static StackTraceElement usualRoot() {
    CompletableFuture<StackTraceElement[]> trace = new CompletableFuture<>();
    new Thread(() -> trace.complete(new Throwable().getStackTrace()), "horizon-probe").start();
    StackTraceElement[] frames = trace.join();
    return frames[frames.length - 1];
  }
}
