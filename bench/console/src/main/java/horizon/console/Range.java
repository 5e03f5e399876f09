package horizon.console;

import java.math.BigDecimal;

/** The numbers that a parameter or a column may hold. */
public record Range(BigDecimal least, BigDecimal most, boolean whole) {
  public static final Range ANY_LONG = whole(Long.MIN_VALUE, Long.MAX_VALUE);

  /** Parsing takes quadratic time, and no sensible number is longer. */
  private static final int LONGEST_TEXT = 64;

  public static Range whole(long least, long most) {
    return new Range(BigDecimal.valueOf(least), BigDecimal.valueOf(most), true);
  }

  public static Range decimal(String least, String most) {
    return new Range(new BigDecimal(least), new BigDecimal(most), false);
  }

  /** Reads {@code text}, or refuses it in a sentence that starts with {@code subject}. */
  public BigDecimal read(String subject, String text) throws BadInputException {
    if (text.length() > LONGEST_TEXT) {
      throw refusal(subject, text);
    }
    BigDecimal number;
    try {
      number = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw refusal(subject, text);
    }
    boolean within = number.compareTo(least) >= 0 && number.compareTo(most) <= 0;
    if (!within || (whole && number.stripTrailingZeros().scale() > 0)) {
      throw refusal(subject, text);
    }
    return number;
  }

  private BadInputException refusal(String subject, String text) {
    return new BadInputException(
        "%s must be a %s from %s to %s, not %s"
            .formatted(
                subject,
                whole ? "whole number" : "number",
                least,
                most,
                BadInputException.quote(text)));
  }
}
