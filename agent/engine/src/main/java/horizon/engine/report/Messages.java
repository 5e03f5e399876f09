package horizon.engine.report;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The agent's lines on standard error. */
public final class Messages {
  /** Ends the line that says why a run is not parallel. */
  public static final String SO_IN_ORDER = ", so events run in order.";

  // Taken at start-up, so that a line is neither deferred nor mixed into output the model captures.
  private static final PrintStream STANDARD_ERROR = System.err;
  private static final Set<String> SAID = new HashSet<>();

  private Messages() {}

  /** Makes this class take standard error now, before the model can replace it. */
  public static void start() {}

  /** Prints {@code message} as one line. */
  public static void say(String message) {
    STANDARD_ERROR.println(lineOf(message));
  }

  /** Prints a line that the next one overwrites. Only for a terminal. */
  public static void sayInPassing(String message) {
    STANDARD_ERROR.print(lineOf(message) + "\r");
    STANDARD_ERROR.flush();
  }

  /**
   * Whether standard error is a terminal. Only Linux tells; elsewhere the console stands for it.
   */
  @SuppressWarnings("SystemConsoleNull") // From Java 22 on, a wrong yes only adds carriage returns.
  public static boolean goToTerminal() {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }

  private static String lineOf(String message) {
    StringBuilder line = new StringBuilder("horizon: ");
    for (int i = 0; i < message.length(); i++) {
      char c = message.charAt(i);
      line.append(Character.isISOControl(c) ? ' ' : c);
    }
    return line.toString();
  }

  /** Prints {@code message} unless it has been printed, as by an earlier replication. */
  public static void sayOnce(String message) {
    boolean first;
    synchronized (SAID) {
      first = SAID.add(message);
    }
    if (first) {
      say(message);
    }
  }
}
