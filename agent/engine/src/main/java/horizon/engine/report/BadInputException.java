package horizon.engine.report;

/** An option or a file that the user must correct. The message is the whole explanation. */
public final class BadInputException extends Exception {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message, null, false, false);
  }
}
