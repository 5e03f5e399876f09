package horizon.lte.cli;

import horizon.lte.network.Frame;
import horizon.lte.network.Scenario;
import horizon.lte.network.Variant;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns {@code key=value} arguments into a scenario. */
final class Arguments {
  private static final List<String> KEYS =
      List.of("variant", "cells", "terminals", "seconds", "seed", "speed", "rate");
  private static final BigDecimal FRAME_SECONDS =
      BigDecimal.valueOf(Frame.LENGTH, 6).stripTrailingZeros();
  private static final BigDecimal MAX_SECONDS = BigDecimal.valueOf(86_400);

  private final Map<String, String> values = new HashMap<>();

  private Arguments() {}

  static Scenario parse(String... arguments) throws BadArgumentException {
    Arguments parsed = new Arguments();
    for (String argument : arguments) {
      parsed.add(argument);
    }
    return parsed.scenario();
  }

  private void add(String argument) throws BadArgumentException {
    String[] pair = argument.split("=", 2);
    if (pair.length < 2 || !KEYS.contains(pair[0])) {
      throw new BadArgumentException(
          "unknown argument '" + argument + "': use key=value with " + String.join(", ", KEYS));
    }
    if (values.put(pair[0], pair[1]) != null) {
      throw new BadArgumentException(pair[0] + " is given twice");
    }
  }

  private Scenario scenario() throws BadArgumentException {
    Variant variant = variant();
    boolean full = variant == Variant.FULL;
    if (!full && values.containsKey("rate")) {
      throw new BadArgumentException("rate is for variant=full only: a call has a rate of its own");
    }
    return new Scenario(
        variant,
        (int) wholeNumber("cells", 10, 1, 100),
        (int) wholeNumber("terminals", full ? 300 : 50, 1, 3000),
        frames(full ? "6" : "50"),
        wholeNumber("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE),
        (int) wholeNumber("speed", 3, 0, 350),
        (int) wholeNumber("rate", 300, 1, 10_000));
  }

  private Variant variant() throws BadArgumentException {
    String label = values.getOrDefault("variant", Variant.FULL.label());
    for (Variant variant : Variant.values()) {
      if (variant.label().equals(label)) {
        return variant;
      }
    }
    throw refusal("variant", "full or voip");
  }

  private long wholeNumber(String key, long fallback, long min, long max)
      throws BadArgumentException {
    String expected = "a whole number from " + min + " to " + max;
    long number;
    try {
      number = values.containsKey(key) ? Long.parseLong(values.get(key)) : fallback;
    } catch (NumberFormatException e) {
      throw refusal(key, expected);
    }
    if (number < min || number > max) {
      throw refusal(key, expected);
    }
    return number;
  }

  private int frames(String fallbackSeconds) throws BadArgumentException {
    String expected = "a number from " + FRAME_SECONDS + " to " + MAX_SECONDS;
    BigDecimal seconds;
    try {
      seconds = new BigDecimal(values.getOrDefault("seconds", fallbackSeconds));
    } catch (NumberFormatException e) {
      throw refusal("seconds", expected);
    }
    if (seconds.compareTo(FRAME_SECONDS) < 0 || seconds.compareTo(MAX_SECONDS) > 0) {
      throw refusal("seconds", expected);
    }
    return seconds.divide(FRAME_SECONDS, 0, RoundingMode.CEILING).intValueExact();
  }

  private BadArgumentException refusal(String key, String expected) {
    return new BadArgumentException(
        key + " must be " + expected + ", not '" + values.get(key) + "'");
  }
}
