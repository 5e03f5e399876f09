package horizon.wireless.cli;

import static horizon.console.Decimals.decimal;

import horizon.wireless.network.Results;
import horizon.wireless.network.Results.Arrivals;
import horizon.wireless.network.Results.Frames;
import horizon.wireless.network.Scenario;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** The text that a run prints, whatever the locale. */
final class Report {
  private Report() {}

  static String of(Request request, Results results) {
    Scenario scenario = request.scenario();
    Frames frames = results.frames();
    String report =
        String.format(
            Locale.ROOT,
            """
            %s: nodes %d, links %d, sinks %d, rate %s, %s s, seed %d
            delivered     %s packets
            acknowledged  %s packets
            delay         %s
            round trip    %s
            hops          %d, of which %d failed
            """,
            request.mesh() ? "OFDM mesh" : "Routing",
            scenario.topology().nodes(),
            scenario.topology().links().size(),
            scenario.sinks(),
            asTyped(scenario.rate()),
            asTyped(scenario.seconds()),
            scenario.seed(),
            share(results.data().count(), results.sent()),
            share(results.acknowledgements().count(), results.sent()),
            delays(results.data()),
            delays(results.acknowledgements()),
            results.hops(),
            frames.lost());
    return request.mesh()
        ? report + "decoded       " + share(frames.decoded(), frames.heard()) + " receptions\n"
        : report;
  }

  private static String share(long part, long whole) {
    String percent = whole == 0 ? "n/a" : decimal(100.0 * (double) part / (double) whole, 2) + "%";
    return percent + ", " + part + " of " + whole;
  }

  private static String delays(Arrivals arrivals) {
    return arrivals.count() == 0
        ? "n/a"
        : "mean %s ms, longest %s ms"
            .formatted(
                decimal(arrivals.meanDelay() / 1e6, 6),
                decimal((double) arrivals.maxDelay() / 1e6, 6));
  }

  private static String asTyped(double value) {
    return new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();
  }
}
