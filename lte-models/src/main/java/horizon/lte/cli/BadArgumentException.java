package horizon.lte.cli;

/** An argument that the model refuses. The message is one line, for the user. */
final class BadArgumentException extends Exception {
  private static final long serialVersionUID = 1;

  BadArgumentException(String message) {
    super(message.replaceAll("\\R", " "));
  }
}
