package horizon.cli.figures;

/** A measured run failed or departed from stock, so its time means nothing. */
public final class WrongResultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongResultException(String message) {
    super(message);
  }
}
