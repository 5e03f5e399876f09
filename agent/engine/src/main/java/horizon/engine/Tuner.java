package horizon.engine;

import org.jspecify.annotations.Nullable;

/**
 * The choice that {@code sync=auto} makes between running in order and in parallel. It sees the run
 * in slices of time, and carries over from one run of a thread to the next.
 *
 * <p>Events that are plainly too cheap never go parallel, and those that plainly pay stay there. In
 * between, it tries the other way for a few slices and keeps the faster. A trial is repeated only
 * when what it can lose has become a small part of the time since.
 */
public final class Tuner implements Chooser {
  private static final ThreadLocal<@Nullable Tuner> OF_THREADS = new ThreadLocal<>();
  private static final long SLICE_NANOS = 10_000_000;

  /** From here on the engine's cost per event is too small to matter, even if nothing overlaps. */
  private static final double COSTLY_NANOS = 50_000;

  /** Promising events that keep this many threads busy need no trial. */
  private static final double CLEAR_GAIN = 1.4;

  /** The time in parallel that it needs for the engine's code. Meanwhile times say little. */
  private static final long ENGINE_WARM_UP_NANOS = 1_500_000_000;

  private static final int SLICES_PER_TRIAL = 3;
  private static final int SLICES_TO_SHOW_OVERLAP = 8;
  private static final int TIME_PER_LOSS = 50;
  private static final double MARGIN = 1.05;

  private @Nullable GuardTuner guarded;
  private boolean parallel;
  private long elapsedNanos;
  private long parallelNanos;
  private long untilTrialNanos;
  private long thisRunNanos;
  private long usualRunNanos;

  /** The slices that the trial under way has left; zero if there is none. */
  private int trialSlices;

  /** The time per event when it last ran the other way. */
  private double otherNanos;

  private Sums slice = new Sums();

  /** The latest slices that ran this way, the older ones counting for less. */
  private Sums recent = new Sums();

  /** The time per event in the slice before, if that ran this way; else zero. */
  private double previousNanos;

  private int slicesThisWay;

  /** Whether any event has been seen to have a unit. Without one nothing can overlap. */
  boolean sawDeclared;

  /** How many of the first events are still to have their promises checked. */
  int eventsToCheck = 16;

  private static final class Sums {
    double events;
    double nanos;
    double busyNanos;
    double overlapped;

    void add(double moreEvents, double moreNanos, double moreBusyNanos, double moreOverlapped) {
      events += moreEvents;
      nanos += moreNanos;
      busyNanos += moreBusyNanos;
      overlapped += moreOverlapped;
    }

    void halve() {
      add(-events / 2, -nanos / 2, -busyNanos / 2, -overlapped / 2);
    }

    double nanosPerEvent() {
      return nanos / events;
    }
  }

  Tuner() {}

  public static Tuner ofThisThread() {
    Tuner tuner = OF_THREADS.get();
    if (tuner == null) {
      tuner = new Tuner();
      OF_THREADS.set(tuner);
    }
    return tuner;
  }

  /** What chooses for this thread's guarded runs. */
  GuardTuner under(Guard guard, Setup setup) {
    if (guarded == null) {
      guarded = new GuardTuner(new GuardSwitch(guard), setup.threads(), setup.threshold());
    }
    return guarded;
  }

  @Override
  public boolean isParallel() {
    return parallel;
  }

  @Override
  public void record(long events, long nanos, long busyNanos, long overlapped) {
    thisRunNanos += nanos;
    slice.add((double) events, (double) nanos, (double) busyNanos, (double) overlapped);
    if (slice.nanos < SLICE_NANOS || slice.events == 0) {
      return;
    }
    Sums ended = slice;
    slice = new Sums();
    elapsedNanos += (long) ended.nanos;
    untilTrialNanos -= (long) ended.nanos;
    parallelNanos += parallel ? (long) ended.nanos : 0;
    // One slice alone may only have loaded classes, or moved units between the cores' caches.
    double leastNanos = Math.min(ended.nanosPerEvent(), previousNanos);
    previousNanos = ended.nanosPerEvent();
    if (++slicesThisWay == 1) {
      return;
    }
    recent.halve();
    recent.add(ended.events, ended.nanos, ended.busyNanos, ended.overlapped);
    if (parallel && mustStayParallel()) {
      trialSlices = 0;
      // A few poor slices, as from a pause of the collector, should not start a trial.
      untilTrialNanos = 5 * SLICE_NANOS;
    } else if (trialSlices > 0) {
      if (--trialSlices == 0) {
        endTrial();
      }
    } else if (untilTrialNanos <= 0 && (parallel || isWorthATrial(leastNanos))) {
      turn();
      trialSlices = SLICES_PER_TRIAL;
    }
  }

  @Override
  public void runEnded() {
    // One long run may only have met a pause.
    usualRunNanos = Math.min(thisRunNanos, 2 * usualRunNanos + Rules.SHORT_RUN_NANOS / 4);
    thisRunNanos = 0;
  }

  private boolean isWorthATrial(double eventNanos) {

    boolean runsAreShort = usualRunNanos < Rules.SHORT_RUN_NANOS && thisRunNanos < 2 * SLICE_NANOS;
    if (!sawDeclared || runsAreShort || eventNanos < Rules.CHEAP_NANOS) {
      return false;
    }
    return eventNanos < Rules.PROMISING_NANOS
        ? elapsedNanos >= Rules.LONG_RUN_NANOS
        : elapsedNanos * eventNanos >= Rules.MODEL_WARM_UP_NANOS * Rules.PROMISING_NANOS;
  }

  private boolean mustStayParallel() {
    double handlerNanos = recent.busyNanos / recent.events;
    if (handlerNanos >= COSTLY_NANOS) {
      // Unless the engine takes a share even of these, as when each short run starts its workers.
      return recent.busyNanos >= recent.nanos / MARGIN;
    }
    if ((handlerNanos >= Rules.PROMISING_NANOS && recent.busyNanos >= CLEAR_GAIN * recent.nanos)) {
      return true;
    }
    // While the compiler has one of the cores, overlap shows better what the model can do.
    return parallelNanos < ENGINE_WARM_UP_NANOS
        && (parallelNanos < SLICES_TO_SHOW_OVERLAP * SLICE_NANOS
            || recent.overlapped >= recent.events / 8);
  }

  private void endTrial() {
    double triedNanos = recent.nanosPerEvent();
    // What a trial of the slower way costs, and a little for changing over.
    double lostShare = 1.05 - Math.min(triedNanos, otherNanos) / Math.max(triedNanos, otherNanos);
    untilTrialNanos = (long) (TIME_PER_LOSS * lostShare * (SLICES_PER_TRIAL + 1) * SLICE_NANOS);
    boolean parallelWins =
        parallel ? triedNanos * MARGIN < otherNanos : otherNanos * MARGIN < triedNanos;
    if (parallelWins != parallel) {
      turn();
    }
  }

  private void turn() {
    otherNanos = recent.nanosPerEvent();
    parallel = !parallel;
    recent = new Sums();
    previousNanos = 0;
    slicesThisWay = 0;
  }
}
