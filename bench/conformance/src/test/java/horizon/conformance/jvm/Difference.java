package horizon.conformance.jvm;

import java.util.Arrays;
import java.util.Optional;

/**
 * The first line at which a run's text departs from stock's.
 *
 * @param offset the number of characters before that line
 */
public record Difference(int offset, long line, String stock, String actual) {
  public static Optional<Difference> between(String stock, String actual) {
    int mismatch = Arrays.mismatch(stock.toCharArray(), actual.toCharArray());
    if (mismatch < 0) {
      return Optional.empty();
    }
    int offset = stock.lastIndexOf('\n', mismatch - 1) + 1;
    long line = stock.substring(0, offset).lines().count() + 1;
    return Optional.of(new Difference(offset, line, lineAt(stock, offset), lineAt(actual, offset)));
  }

  private static String lineAt(String text, int offset) {
    return text.substring(offset).lines().findFirst().orElse("<end>");
  }

  @Override
  public String toString() {
    return "line %d%n  stock: %s%n  agent: %s".formatted(line, stock, actual);
  }
}
