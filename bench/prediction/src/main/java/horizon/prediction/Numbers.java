package horizon.prediction;

import java.math.BigDecimal;
import java.math.MathContext;

/** Formats the numbers of the table and the plots. */
final class Numbers {
  private Numbers() {}

  static String rounded(double value, int digits) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  static String percent(double share, int digits) {
    return rounded(100 * share, digits) + "%";
  }
}
