package horizon.engine;

import horizon.engine.trace.Site;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the line of the model from which the running event has reached a hook. */
final class Callers {
  private static final Map<String, Site> KNOWN = new ConcurrentHashMap<>();

  private Callers() {}

  /**
   * The site in the innermost frame of the handler's own project, rather than a library's.
   *
   * @param subject if it is empty, the method that the line calls is named
   */
  static Site siteHere(Host host, int kind, String subject) {
    StackTraceElement[] stack = new Throwable().getStackTrace();
    int handler = -1;
    for (int i = 0; i < stack.length && !StackTraces.callsHandlers(stack[i]); i++) {
      boolean isModels =
          !isAgents(stack[i])
              && !isJdks(stack[i])
              && !stack[i].getClassName().startsWith(host.ownPackage());
      handler = isModels ? i : handler;
    }
    if (handler < 0) {
      return site(kind, subject, new StackTraceElement(host.name(), "", null, 0));
    }
    String project = projectOf(stack[handler]);
    String callee = "";
    int line = 0;
    for (; isAgents(stack[line]) || !projectOf(stack[line]).equals(project); line++) {
      if (!isAgents(stack[line])) {
        callee = stack[line].getClassName() + "." + stack[line].getMethodName() + "()";
      }
    }
    return site(kind, subject.isEmpty() ? callee : subject, stack[line]);
  }

  private static Site site(int kind, String subject, StackTraceElement frame) {
    Site made = new Site(kind, subject, frame);
    Site known = KNOWN.putIfAbsent(kind + " " + subject + " " + frame, made);
    return known == null ? made : known;
  }

  /** An adapter also adds methods to the host's classes. */
  private static boolean isAgents(StackTraceElement frame) {
    return StackTraces.isAgents(frame)
        || frame.getClassName().startsWith("horizon.bytecode.")
        || frame.getMethodName().startsWith("horizon");
  }

  private static boolean isJdks(StackTraceElement frame) {
    return frame.getClassName().startsWith("java.") || frame.getClassName().startsWith("jdk.");
  }

  /** The first two parts of its package's name. */
  private static String projectOf(StackTraceElement frame) {
    String name = frame.getClassName();
    int first = name.indexOf('.');
    int second = name.indexOf('.', first + 1);
    return name.substring(0, Math.max(0, Math.max(first, second)));
  }
}
