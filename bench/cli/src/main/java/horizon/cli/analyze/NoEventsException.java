package horizon.cli.analyze;

/** The model has ended without running an event. The message says what it printed. */
public final class NoEventsException extends Exception {
  private static final long serialVersionUID = 1;

  NoEventsException(String message) {
    super(message);
  }
}
