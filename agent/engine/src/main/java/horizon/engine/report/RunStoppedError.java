package horizon.engine.report;

/** Ends a run whose results could not be stock's. */
public final class RunStoppedError extends Error {
  private static final long serialVersionUID = 1;

  private RunStoppedError(String message) {
    super(message);
  }

  /** Prints the reason, since the model may swallow the error, and returns the error to throw. */
  public static RunStoppedError announce(String reason) {
    Messages.say(reason);
    return new RunStoppedError(reason);
  }
}
