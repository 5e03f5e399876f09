package horizon.console;

/** A parameter or a file that a model refuses, with one line for the user. */
public final class BadInputException extends Exception {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 60;
  private static final int EXIT_CODE = 2;

  public BadInputException(String message) {
    super(message.replaceAll("\\p{Cntrl}|\\R", " "));
  }

  /** Quotes the user's text, or the start of it. */
  public static String quote(String text) {
    boolean fits = text.length() <= LONGEST_QUOTE;
    return "'" + (fits ? text : text.substring(0, LONGEST_QUOTE) + "...") + "'";
  }

  /** Prints the line to standard error, and ends the JVM. */
  public void exit(String model) {
    System.err.println(model + ": " + getMessage());
    System.exit(EXIT_CODE);
  }
}
