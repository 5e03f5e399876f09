package horizon.cli.diff;

/**
 * A line of output. Two lines are equal exactly when their bytes are.
 *
 * @param ending the line break, or nothing at the end of a file or after a piece of a huge line
 * @param utf8 whether the bytes were valid UTF-8; if not, each byte became one character
 */
record Line(String text, String ending, boolean utf8) {
  Line withText(String replacement) {
    return new Line(replacement, ending, utf8);
  }
}
