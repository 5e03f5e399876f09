package horizon.analysis.trace;

import java.io.IOException;

/** A file that cannot be read as a trace. The message is one line for the user. */
public final class BadTraceException extends IOException {
  private static final long serialVersionUID = 1;

  public BadTraceException(String message) {
    super(message);
  }
}
