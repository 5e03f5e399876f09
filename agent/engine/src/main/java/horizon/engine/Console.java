package horizon.engine;

import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Puts deferring streams in the place of standard output and error while any run is parallel. */
public final class Console {
  private static int runs;

  private Console() {}

  /** Precedes every call that a model makes to a {@link PrintStream} or an {@link Appendable}. */
  public static void beforePrinting(@Nullable Object stream) {
    if (Lanes.anyAhead()
        && !(stream instanceof DeferringStream || stream instanceof CharSequence)) {
      Lanes.awaitTurn();
    }
  }

  static synchronized void open() {
    runs++;
    refresh();
  }

  /** Follows a model that has set other streams. */
  static void refresh() {
    if (needsDeferring(System.out) || needsDeferring(System.err)) {
      replace();
    }
  }

  private static synchronized void replace() {
    if (needsDeferring(System.out)) {
      System.setOut(new DeferringStream(System.out));
    }
    if (needsDeferring(System.err)) {
      System.setErr(new DeferringStream(System.err));
    }
  }

  private static boolean needsDeferring(@Nullable PrintStream stream) {
    return stream != null && !(stream instanceof DeferringStream);
  }

  static synchronized void close() {
    if (--runs > 0) {
      return;
    }
    if (System.out instanceof DeferringStream deferring) {
      System.setOut(deferring.target);
    }
    if (System.err instanceof DeferringStream deferring) {
      System.setErr(deferring.target);
    }
  }
}
