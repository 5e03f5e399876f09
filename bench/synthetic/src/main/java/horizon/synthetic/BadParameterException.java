package horizon.synthetic;

/** A mistake in a model's arguments. The message is one line, written for the user. */
public final class BadParameterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadParameterException(String message) {
    super(message);
  }
}
