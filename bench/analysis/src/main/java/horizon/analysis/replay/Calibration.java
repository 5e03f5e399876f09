package horizon.analysis.replay;

import horizon.analysis.survey.Progress;
import horizon.analysis.survey.Survey;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures the {@link Overheads} of one model on this machine, by holding the beginning of a
 * parallel run against the same events in order.
 */
public final class Calibration {
  /** The later part of the sample, by time, counts as compiled. */
  private static final double COLD_SHARE = 0.4;

  private static final double LEAST_PER_EVENT_NANOS = 300;

  /** What a replay leaves unexplained beyond this is no work of the engine's. */
  private static final double MOST_PER_EVENT_NANOS = 6_000;

  /** A beginning that is slow by more times the usual warm-up met a slow spell of the machine's. */
  private static final double MOST_WARM_UPS = 5;

  private static final int BISECTIONS = 6;

  private final Progress inOrder;
  private final Progress parallel;
  private final Forecast forecast;
  private final int threads;
  private final long warmFrom;
  private final long end;

  private Calibration(Survey baseline, Survey sample, Forecast forecast) {
    inOrder = baseline.progress();
    parallel = sample.progress();
    this.forecast = forecast;
    threads = sample.firstRun().threads();
    end = sample.events();
    long from = 0;
    for (long count : parallel.counts()) {
      from = parallel.loopNanos(0, count) <= COLD_SHARE * sample.loopNanos() ? count : from;
    }
    warmFrom = from;
  }

  public static Overheads of(Survey baseline, Survey sample, Forecast forecast) {
    return new Calibration(baseline, sample, forecast).measure();
  }

  private Overheads measure() {
    double slowdown = Math.max(1, fastestPace(parallel) / fastestPace(inOrder));
    // The machine's speed may have differed between the runs. This takes that out of the sample.
    double scale =
        slowdown
            * (inOrder.handlerNanos(warmFrom, end) + 1)
            / (parallel.handlerNanos(warmFrom, end) + 1);
    double warmNanos = scale * parallel.loopNanos(warmFrom, end);
    double low = LEAST_PER_EVENT_NANOS;
    double high = MOST_PER_EVENT_NANOS;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(low * high);
      if (replayed(new Overheads(middle, slowdown, 0), warmFrom, end) < warmNanos) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double perEvent = Math.sqrt(low * high);
    double rest = warmNanos / replayed(new Overheads(perEvent, slowdown, 0), warmFrom, end);
    var warm = new Overheads(perEvent, Math.max(1, slowdown * rest), 0);
    double coldNanos = scale * parallel.loopNanos(0, warmFrom);
    double usual = Overheads.usual(forecast.graphs().get(0).mode(), end).warmUpNanos();
    double warmUp = Math.max(0, coldNanos - replayed(warm, 0, warmFrom));
    return new Overheads(perEvent, warm.slowdown(), Math.min(warmUp, MOST_WARM_UPS * usual));
  }

  private double replayed(Overheads overheads, long from, long to) {
    return forecast.nanos(threads, overheads, from, to);
  }

  /** The time per handler in the fastest third of the warm part, since noise only ever slows. */
  private double fastestPace(Progress run) {
    List<Double> paces = new ArrayList<>();
    long from = warmFrom;
    for (long count : parallel.counts()) {
      if (count > from) {
        paces.add(run.handlerNanos(from, count) / (double) (count - from));
        from = count;
      }
    }
    return paces.stream()
        .sorted()
        .limit(paces.size() / 3 + 1)
        .mapToDouble(pace -> pace + 1)
        .average()
        .orElseThrow();
  }
}
