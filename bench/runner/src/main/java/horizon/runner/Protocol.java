package horizon.runner;

/**
 * What a study and a {@link Runner} tell each other. A request is a file, since standard input
 * belongs to the run. It has a list of properties and a list of arguments: each a count, then texts
 * as a length and UTF-8. The reply follows the run's output on standard error: a zero, the runner's
 * token, the exit code, the flags.
 */
public final class Protocol {
  public static final String MAIN_CLASS = "horizon.runner.Runner";

  /** The run has left something behind, so that the JVM must not take another. */
  public static final int SPENT = 1;

  /** The run could have gone otherwise in a JVM of its own. */
  public static final int SUSPECT = 2;

  /** The model loads classes in such a way that its runs cannot be kept apart. */
  public static final int ESCAPED = 4;

  private Protocol() {}
}
