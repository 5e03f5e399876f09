package horizon.analysis.trace;

/**
 * A line of the model at which events depend on others.
 *
 * @param subject the field, object or method concerned; empty if it is not known
 * @param file empty, and {@code line} zero, where the class was compiled without them
 */
public record TracedSite(
    Kind kind, String subject, String className, String method, String file, int line) {

  /** In the order of their numbers in the format. */
  public enum Kind {
    /** It uses what another event writes, or writes what another uses. */
    CONFLICT,
    /** The same inside a random draw, after which the next event may go on. */
    DRAW,
    /** A call that waits for the event's turn. */
    ORDERED,
    /** It looks at a field that events otherwise only add to. */
    SUM,
    /** The guard cannot follow it, so the event runs alone. */
    UNTRACKED,
    /** The guard meets something for the first time, so the event runs alone for once. */
    FIRST_USE
  }

  /** As a stack trace shows it. */
  public String place() {
    String source = file.isEmpty() ? "no source line" : line == 0 ? file : file + ":" + line;
    return className + "." + method + "(" + source + ")";
  }
}
