package horizon.console;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as text that is the same in every locale and on every JVM. */
public final class Decimals {
  private Decimals() {}

  /** Rounds the exact binary value, where %f rounds digits that depend on the JDK. NaN is "n/a". */
  public static String decimal(double value, int places) {
    return Double.isNaN(value)
        ? "n/a"
        : new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }
}
