package horizon.engine;

import horizon.engine.report.RunStoppedError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Makes a handler's exception look as if the host's loop had called the handler itself. */
final class StackTraces {
  private StackTraces() {}

  /** Puts the calling thread's frames, from the host's loop down, in the place of the engine's. */
  static void showAsStock(Throwable thrown) {
    StackTraceElement[] here = new Throwable().getStackTrace();
    int loop = 0;
    while (loop < here.length && isAgents(here[loop])) {
      loop++;
    }
    splice(
        thrown,
        Arrays.asList(here).subList(loop, here.length),
        Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static void splice(Throwable thrown, List<StackTraceElement> base, Set<Throwable> seen) {
    if (!seen.add(thrown)) {
      return;
    }
    if (thrown instanceof RunStoppedError) {
      thrown.setStackTrace(base.toArray(new StackTraceElement[0]));
      return;
    }
    List<StackTraceElement> frames = new ArrayList<>();
    StackTraceElement[] trace = thrown.getStackTrace();
    for (int i = 0; i < trace.length; i++) {
      StackTraceElement frame = trace[i];
      if (callsHandlers(frame)) {
        // With no frame of the model's above it, the fault is the agent's: keep the evidence.
        if (!frames.isEmpty()) {
          // An adapter may reach the handler by entering the host's method a second time.
          boolean twice =
              !base.isEmpty() && isSameMethod(frames.get(frames.size() - 1), base.get(0));
          frames.addAll(base.subList(twice ? 1 : 0, base.size()));
          thrown.setStackTrace(frames.toArray(new StackTraceElement[0]));
        }
        break;
      }
      // An adapter reaches the host through methods that it has added to the host's classes.
      boolean added =
          frame.getMethodName().startsWith("horizon")
              && i + 1 < trace.length
              && isAgents(trace[i + 1]);
      if (!isAgents(frame) && !added) {
        frames.add(frame);
      }
    }
    if (thrown.getCause() != null) {
      splice(thrown.getCause(), base, seen);
    }
    for (Throwable suppressed : thrown.getSuppressed()) {
      splice(suppressed, base, seen);
    }
  }

  private static boolean isSameMethod(StackTraceElement one, StackTraceElement other) {
    return one.getClassName().equals(other.getClassName())
        && one.getMethodName().equals(other.getMethodName());
  }

  static boolean callsHandlers(StackTraceElement frame) {
    String name = frame.getClassName();
    return (name.equals(Lane.class.getName()) && frame.getMethodName().equals("run"))
        || name.equals(Engine.class.getName())
        || name.equals(Tracer.class.getName())
        || name.equals(PromiseCheck.class.getName());
  }

  static boolean isAgents(StackTraceElement frame) {
    String name = frame.getClassName();
    return name.startsWith("horizon.engine.")
        || name.startsWith("horizon.adapter.")
        || name.startsWith("horizon.guard.")
        || frame.getMethodName().startsWith("horizon$");
  }

  /** Throws any throwable as it is: a handler can throw a checked exception by stealth. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T extends Throwable> T rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
