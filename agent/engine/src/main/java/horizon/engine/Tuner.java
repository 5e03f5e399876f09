package horizon.engine;

/**
 * The choice that {@code sync=auto} makes between running in order and in parallel. It sees the run
 * in slices of time, and carries over from one run of a thread to the next.
 *
 * <p>Events that are plainly too cheap never go parallel, and those that plainly pay stay there. In
 * between, it tries the other way for a slice and keeps the faster. A trial that loses is repeated
 * only when its loss has become a small part of the time since.
 */
final class Tuner {
  private static final long SLICE_NANOS = 10_000_000;

  /** Below this an event costs less than handing it over. */
  private static final double CHEAP_NANOS = 500;

  /** From here on the engine's cost is too small to matter, even if nothing overlaps. */
  private static final double COSTLY_NANOS = 50_000;

  /** From here on, handlers that keep more than {@link #CLEAR_GAIN} threads busy need no trial. */
  private static final double MEDIUM_NANOS = 3_000;

  private static final double CLEAR_GAIN = 1.3;

  /** Until the JIT compiler has had this long, cheap events look costly. */
  private static final long WARM_UP_NANOS = 200_000_000;

  /** The time in parallel that it needs for the engine's code. */
  private static final long ENGINE_WARM_UP_NANOS = 1_500_000_000;

  /** Events that take this long in order, and overlap, are worth waiting for that. */
  private static final double PROMISING_NANOS = 2_500;

  private static final int TIME_PER_LOSS = 50;
  private static final double MARGIN = 1.05;

  private boolean parallel;
  private boolean onTrial;
  private long parallelNanos;
  private long warmUpEvents;
  private long warmUpOverlapped;
  private int costlySlices;
  private long elapsedNanos;
  private long untilTrialNanos;

  /** The time per event in the last slice that ran the other way. */
  private double otherNanos;

  private long sliceEvents;
  private long sliceNanos;
  private long sliceBusyNanos;
  private long sliceOverlapped;

  /** Whether any event has been seen to have a unit. Without one nothing can overlap. */
  boolean sawDeclared;

  /** How many of the first events are still to have their promises checked. */
  int eventsToCheck = 16;

  boolean isParallel() {
    return parallel;
  }

  /**
   * Takes in a stretch of the run.
   *
   * @param busyNanos the time that all threads together spent in handlers
   */
  void record(long events, long nanos, long busyNanos, long overlapped) {
    sliceOverlapped += overlapped;
    sliceEvents += events;
    sliceNanos += nanos;
    sliceBusyNanos += busyNanos;
    if (sliceNanos < SLICE_NANOS || sliceEvents == 0) {
      return;
    }
    elapsedNanos += sliceNanos;
    untilTrialNanos -= sliceNanos;
    double perEvent = (double) sliceNanos / sliceEvents;
    if (parallel) {
      judgeParallel(perEvent);
    } else {
      judgeInOrder(perEvent);
    }
    sliceEvents = 0;
    sliceNanos = 0;
    sliceBusyNanos = 0;
    sliceOverlapped = 0;
  }

  private void judgeInOrder(double perEvent) {
    costlySlices = perEvent >= COSTLY_NANOS ? costlySlices + 1 : 0;
    if (onTrial) {
      endTrial(perEvent, otherNanos * MARGIN >= perEvent);
    } else if (sawDeclared && perEvent >= CHEAP_NANOS) {
      // One slice alone may only have loaded classes.
      if (costlySlices >= 2 || (elapsedNanos >= WARM_UP_NANOS && untilTrialNanos <= 0)) {
        beginTrial(perEvent);
      }
    }
  }

  private void judgeParallel(double perEvent) {
    costlySlices = 0;
    boolean first = parallelNanos == 0;
    parallelNanos += sliceNanos;
    if (parallelNanos < ENGINE_WARM_UP_NANOS) {
      // Times say little while the compiler has a core, but overlap shows what the model can do.
      warmUpEvents += sliceEvents;
      warmUpOverlapped += sliceOverlapped;
      boolean promising =
          otherNanos >= PROMISING_NANOS
              && (parallelNanos < 10 * SLICE_NANOS || 4 * warmUpOverlapped >= warmUpEvents);
      if (first || promising) {
        return;
      }
    }
    double handlerNanos = (double) sliceBusyNanos / sliceEvents;
    if (handlerNanos >= COSTLY_NANOS
        || (handlerNanos >= MEDIUM_NANOS && handlerNanos >= CLEAR_GAIN * perEvent)) {
      onTrial = false;
      // One poor slice, as from a pause of the collector, should not start a trial.
      untilTrialNanos = 5 * SLICE_NANOS;
    } else if (onTrial) {
      endTrial(perEvent, perEvent * MARGIN < otherNanos);
    } else if (untilTrialNanos <= 0) {
      beginTrial(perEvent);
    }
  }

  private void beginTrial(double perEvent) {
    otherNanos = perEvent;
    parallel = !parallel;
    onTrial = true;
  }

  private void endTrial(double perEvent, boolean won) {
    onTrial = false;
    // What a slice run the slower way costs, and a little for changing over.
    double lostShare = 1 - Math.min(perEvent, otherNanos) / Math.max(perEvent, otherNanos) + 0.05;
    untilTrialNanos = (long) (TIME_PER_LOSS * lostShare * sliceNanos);
    if (!won) {
      parallel = !parallel;
    }
  }
}
