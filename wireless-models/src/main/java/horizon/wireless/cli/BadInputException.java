package horizon.wireless.cli;

/** A parameter or an edge list that the model refuses, with one line for the user. */
final class BadInputException extends Exception {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 60;

  BadInputException(String message) {
    super(message.replaceAll("\\p{Cntrl}|\\R", " "));
  }

  /** Quotes the user's text, or the start of it. */
  static String quote(String text) {
    boolean fits = text.length() <= LONGEST_QUOTE;
    return "'" + (fits ? text : text.substring(0, LONGEST_QUOTE) + "...") + "'";
  }
}
