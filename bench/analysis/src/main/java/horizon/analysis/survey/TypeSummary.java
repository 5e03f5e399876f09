package horizon.analysis.survey;

import horizon.analysis.trace.TracedEvent;
import horizon.analysis.trace.TracedEvent.EventType;

/** What a trace shows of one type of events. Delays and durations are in the model's time unit. */
public final class TypeSummary {
  private final EventType type;
  private long events;
  private long nanos;
  private long withUnits;
  private double durations;
  private boolean stopsTheRun;

  private long delays;
  private double delaySum;
  private double leastDelay = Double.POSITIVE_INFINITY;
  private long timesLeast;

  /** No duration beyond this keeps every delay, whatever rounding has done to them. */
  private double longestDuration = Double.POSITIVE_INFINITY;

  TypeSummary(EventType type) {
    this.type = type;
  }

  void add(TracedEvent event) {
    events++;
    nanos += event.nanos();
    withUnits += event.units().isEmpty() ? 0 : 1;
    double duration = event.completion() - event.start();
    durations += Double.isFinite(duration) ? duration : 0;
    double hold = event.details().hold();
    if (hold == Double.NEGATIVE_INFINITY) {
      stopsTheRun = true;
    } else if (hold > event.completion()) {
      // It has cancelled an event of that time.
      actedAt(event.start(), hold, Math.ulp(hold) / 2);
    }
  }

  /** Hears that an event of this type has scheduled or cancelled one. */
  void actedAt(double start, double time, double rounding) {
    double delay = time - start;
    if (!(delay >= 0) || Double.isInfinite(delay)) {
      return;
    }
    delays++;
    delaySum += delay;
    longestDuration = Math.min(longestDuration, delay + rounding);
    if (Math.abs(delay - leastDelay) <= 4 * rounding) {
      timesLeast++;
    } else if (delay < leastDelay) {
      timesLeast = 1;
    }
    leastDelay = Math.min(leastDelay, delay);
  }

  public EventType type() {
    return type;
  }

  public long events() {
    return events;
  }

  public long nanos() {
    return nanos;
  }

  public boolean hasUnits() {
    return withUnits > 0;
  }

  public double meanDuration() {
    return durations / (double) events;
  }

  public boolean stopsTheRun() {
    return stopsTheRun;
  }

  public boolean hasDelays() {
    return delays > 0;
  }

  /** Infinite if it was not seen to schedule. */
  public double leastDelay() {
    return leastDelay;
  }

  public double meanDelay() {
    return delaySum / (double) delays;
  }

  /** Whether the least delay came up again, and so is likely to be a constant of the model's. */
  public boolean isLeastDelayFixed() {
    return timesLeast > 1;
  }

  public double longestDuration() {
    return leastDelay == 0 ? 0 : longestDuration;
  }
}
