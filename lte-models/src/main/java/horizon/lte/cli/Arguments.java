package horizon.lte.cli;

import horizon.console.BadInputException;
import horizon.console.Parameters;
import horizon.console.Range;
import horizon.lte.network.Frame;
import horizon.lte.network.Scenario;
import horizon.lte.network.Variant;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Turns {@code key=value} arguments into a scenario. */
final class Arguments {
  private static final List<String> KEYS =
      List.of("variant", "cells", "terminals", "seconds", "seed", "speed", "rate");
  private static final BigDecimal FRAME_SECONDS =
      BigDecimal.valueOf(Frame.LENGTH, 6).stripTrailingZeros();
  private static final Range SECONDS = Range.decimal(FRAME_SECONDS.toPlainString(), "86400");

  private Arguments() {}

  static Scenario parse(String... arguments) throws BadInputException {
    Parameters given = new Parameters(List.of(arguments), KEYS);
    Variant variant = variant(given.text("variant").orElse(Variant.FULL.label()));
    boolean full = variant == Variant.FULL;
    if (!full && given.text("rate").isPresent()) {
      throw new BadInputException("rate is for variant=full only: a call has a rate of its own");
    }
    return new Scenario(
        variant,
        given.number("cells", Range.whole(1, 100), 10).intValue(),
        given.number("terminals", Range.whole(1, 3000), full ? 300 : 50).intValue(),
        frames(given.number("seconds", SECONDS, full ? 6 : 50)),
        given.number("seed", Range.ANY_LONG, 1).longValue(),
        given.number("speed", Range.whole(0, 350), 3).intValue(),
        given.number("rate", Range.whole(1, 10_000), 300).intValue());
  }

  private static Variant variant(String label) throws BadInputException {
    for (Variant variant : Variant.values()) {
      if (variant.label().equals(label)) {
        return variant;
      }
    }
    throw new BadInputException(
        "variant must be full or voip, not " + BadInputException.quote(label));
  }

  private static int frames(BigDecimal seconds) {
    return seconds.divide(FRAME_SECONDS, 0, RoundingMode.CEILING).intValueExact();
  }
}
