package horizon.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and names as people read them. */
public final class Format {
  private static final int LONGEST_NAME = 300;

  private Format() {}

  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** With three significant digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "unknown";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 8 ? rounded.toString() : rounded.toPlainString();
  }

  public static String time(double nanos) {
    if (nanos >= 999.5e6) {
      return number(nanos / 1e9) + " s";
    }
    if (nanos >= 999.5e3) {
      return number(nanos / 1e6) + " ms";
    }
    return nanos >= 999.5 ? number(nanos / 1e3) + " µs" : number(nanos) + " ns";
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, Math.abs(share) < 0.0995 ? "%.1f%%" : "%.0f%%", 100 * share);
  }

  public static String speedUp(double ratio) {
    return String.format(Locale.ROOT, "%.2f×", ratio);
  }

  /** A name from the model, on one line and with nothing that a terminal would obey. */
  public static String name(String raw) {
    String cut = raw.length() > LONGEST_NAME ? raw.substring(0, LONGEST_NAME) + "…" : raw;
    return cut.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
  }
}
