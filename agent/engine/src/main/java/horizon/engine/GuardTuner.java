package horizon.engine;

/**
 * The choice that {@code sync=auto} makes under the guard. Switching the guard on rewrites the
 * model and slows every handler, so parallel time is held against the time per event from before,
 * and the guard goes off again where it does not pay.
 */
final class GuardTuner implements Chooser {
  private static final long SLICE_NANOS = 10_000_000;

  private static final long LEAST_WARM_UP_NANOS = 150_000_000;

  /**
   * A large program keeps the compiler busy for seconds. Its events look costly meanwhile, and the
   * guard would have it all compiled twice more. Threads of the model's own are waited for no
   * longer.
   */
  private static final long LONGEST_WAIT_NANOS = 15_000_000_000L;

  /** By then a model shows whether its events overlap at all. */
  private static final long OVERLAP_NANOS = 200_000_000;

  /** By then the rewritten code has mostly been compiled, and the guard's cost shows. */
  private static final long GUARD_WARM_UP_NANOS = 2_000_000_000L;

  /** A busy compiler is waited for until then. */
  private static final long LONGEST_WARM_UP_NANOS = 7_000_000_000L;

  /** By then the handlers' loops have been. */
  private static final long SLOWDOWN_NANOS = 600_000_000;

  /** The compiler counts calls, not time, so they must also have done this much work. */
  private static final long SLOWDOWN_WORK_NANOS = 300_000_000;

  /**
   * While code is being compiled, the slowdown that each thread may excuse is this over the time so
   * far.
   */
  private static final double LENIENCE_NANOS = 2_200_000_000.0;

  /** The time per event from before may have been that of uncompiled code, so it is taken again. */
  private static final long FIRST_RECHECK_NANOS = 60_000_000_000L;

  /** It is taken sooner from a run that falls this far behind it, which no pause explains. */
  private static final long MOST_BEHIND_NANOS = 1_000_000_000;

  /** What switching the guard on takes for the models and machines that these times are from. */
  private static final long SWITCH_NANOS = 300_000_000;

  private static final double MOST_STRETCH = 4;
  private static final int TIME_PER_LOSS = 50;
  private static final long HOPELESS_NANOS = 150_000_000;

  /** A pause of the machine's must not throw the warm-up away. */
  private static final long POOR_NANOS = 600_000_000;

  private static final double MOST_SERIAL = 0.7;

  private static final double MOST_SLOWDOWN = 1.25;

  /** The weight of the latest slice in the running means. */
  private static final double LATEST = 0.2;

  private static final double LATEST_SAMPLE = 0.02;

  /** Switches the guard on and off. Either may still be under way when the call returns. */
  interface Switch {
    void turn(boolean on);

    /** Whether it has got where it was last turned. */
    boolean isSettled();

    /** Whether the JIT compiler is still at work on what was rewritten. */
    boolean isCompiling();

    /** Whether the JVM or the kernel is busy beside the events, while they run in order. */
    boolean isBusyBeside();
  }

  private enum State {
    OFF,
    ARMING,
    ON
  }

  final PolicyTuner policies;

  private final Switch guard;
  private final int threads;
  private State state = State.OFF;

  /** Whether any event has been seen to be declared. */
  boolean sawDeclared;

  /** The share of the latest events that the guard could run beside another. */
  private double guardableShare;

  private long sliceEvents;
  private long sliceNanos;
  private long sliceBusyNanos;
  private long sliceSerialNanos;
  private long sliceUndoneNanos;

  private long inStateNanos;

  /** For how long events have been costly, with nothing else at work in the JVM. */
  private long costlyForNanos;

  /** A slower machine or a larger model takes as much longer to compile as it did to rewrite. */
  private double stretch = 1;

  private long pauseNanos;
  private long recheckNanos = FIRST_RECHECK_NANOS;
  private boolean warm;
  private double lostNanos;
  private double guardedWorkNanos;
  private boolean mustTurnOff;
  private int failures;
  private long poorNanos;

  // Since the warm run began to fall behind the time per event from before.
  private long eventsBehind;
  private long sinceBehindNanos;

  /** The time per event under the guard, while that waits to be held against a fresh one. */
  private double doubtedNanos;

  /** The time per event in order and without the guard. */
  private double plainNanos;

  private double previousNanos;

  // Means over the latest parallel slices.
  private double meanEvents;
  private double meanNanos;
  private double meanBusyNanos;
  private double meanSerialNanos;

  /** How many times as long the guard makes a handler. */
  private double slowdown;

  GuardTuner(Switch guard, int threads, double threshold) {
    policies = new PolicyTuner(threads, threshold);
    this.threads = threads;
    this.guard = guard;
  }

  @Override
  public boolean isParallel() {
    return state == State.ON;
  }

  @Override
  public void runEnded() {
    leftEngine();
  }

  /** Hears that the run must stay in order, so that the guard would only slow it. */
  void giveUp() {
    switchOff(FIRST_RECHECK_NANOS);
    leftEngine();
  }

  /** Hears that no event is running under the guard, so that it may go off. */
  void leftEngine() {
    if (mustTurnOff) {
      mustTurnOff = false;
      guard.turn(false);
    }
  }

  @Override
  public void record(long events, long nanos, long busyNanos, long overlapped) {
    sliceEvents += events;
    sliceNanos += nanos;
    sliceBusyNanos += busyNanos;
    if (sliceNanos < SLICE_NANOS || sliceEvents == 0) {
      return;
    }
    inStateNanos += sliceNanos;
    if (state == State.ON) {
      judge();
    } else {
      measure();
    }
    sliceEvents = 0;
    sliceNanos = 0;
    sliceBusyNanos = 0;
    sliceSerialNanos = 0;
    sliceUndoneNanos = 0;
  }

  /**
   * Takes in the handlers' time that had to be spent in order, and that which was undone, before
   * their stretch.
   */
  void recordWaste(long serialNanos, long undoneNanos) {
    sliceSerialNanos += serialNanos;
    sliceUndoneNanos += undoneNanos;
  }

  /** Hears of one in so many events that run in order. */
  void sampled(boolean canBeGuarded) {
    guardableShare += LATEST_SAMPLE * ((canBeGuarded ? 1 : 0) - guardableShare);
  }

  private void measure() {
    double nanos = (double) sliceNanos / sliceEvents;
    // One slice alone may only have loaded classes.
    double least = Math.min(nanos, previousNanos);
    previousNanos = nanos;
    if (state == State.ARMING) {
      plainNanos = Math.min(plainNanos, Math.max(least, plainNanos / 2));
      if (guard.isSettled()) {
        stretch = Math.max(1, Math.min((double) inStateNanos / SWITCH_NANOS, MOST_STRETCH));
        enter(State.ON);
      }
      return;
    }
    plainNanos =
        least < plainNanos / 2 || plainNanos == 0
            ? least
            : plainNanos + LATEST * (least - plainNanos);
    double costly = sawDeclared ? Rules.GUARD_DECLARED_NANOS : Rules.GUARD_NANOS;
    boolean isPromising =
        guardableShare >= Rules.LEAST_GUARDABLE
            && plainNanos >= costly
            && (inStateNanos >= LONGEST_WAIT_NANOS || !guard.isBusyBeside());
    costlyForNanos = isPromising ? costlyForNanos + sliceNanos : 0;
    if (costlyForNanos >= LEAST_WARM_UP_NANOS
        && costlyForNanos * least >= Rules.MODEL_WARM_UP_NANOS * costly
        && least >= costly
        && inStateNanos >= pauseNanos
        && !mustTurnOff
        && guard.isSettled()) {
      tryTheGuard();
    }
  }

  private void tryTheGuard() {
    boolean hasLost = doubtedNanos > plainNanos;
    doubtedNanos = 0;
    if (hasLost) {
      failures++;
      pauseNanos = (long) TIME_PER_LOSS * GUARD_WARM_UP_NANOS;
    } else {
      guard.turn(true);
      enter(State.ARMING);
    }
  }

  private void judge() {
    meanEvents += LATEST * (sliceEvents - meanEvents);
    meanNanos += LATEST * (sliceNanos - meanNanos);
    meanBusyNanos += LATEST * (sliceBusyNanos - meanBusyNanos);
    meanSerialNanos += LATEST * (sliceSerialNanos - meanSerialNanos);
    guardedWorkNanos += sliceEvents * plainNanos;
    double overlap = meanBusyNanos / meanNanos;

    if (!warm || poorNanos > 0) {
      // Fixed from then on, so that a change in the model's load does not pass for the guard's
      // cost.
      slowdown = Math.min(slowdown, Math.max(1, meanBusyNanos / meanEvents / plainNanos));
    }
    double gain = overlap / slowdown;
    if (warm) {
      policies.record(sliceNanos, sliceBusyNanos, sliceUndoneNanos);
      keepPace();
    } else {
      lostNanos += Math.max(0, sliceNanos - sliceEvents * plainNanos);
      // A run that gains already need not pay for asking the compiler.
      warm =
          inStateNanos >= GUARD_WARM_UP_NANOS
              && (gain >= Rules.LEAST_GAIN
                  || inStateNanos / stretch >= LONGEST_WARM_UP_NANOS
                  || !guard.isCompiling());
    }
    boolean hopeless = isHopeless();
    boolean poor = (warm && !policies.mayImprove()) ? gain < Rules.LEAST_GAIN : hopeless;
    poorNanos = poor ? poorNanos + sliceNanos : 0;
    if (poorNanos >= (hopeless ? HOPELESS_NANOS : POOR_NANOS) && inStateNanos >= OVERLAP_NANOS) {
      failures = inStateNanos > 2 * LONGEST_WARM_UP_NANOS ? 0 : failures + 1;
      switchOff((long) (TIME_PER_LOSS * (SWITCH_NANOS + lostNanos) * failures));
    } else if (behindNanos() >= MOST_BEHIND_NANOS * (recheckNanos / FIRST_RECHECK_NANOS)) {
      // Either the slowdown was misjudged or the events have grown. Only timing them can tell.
      doubtedNanos = (double) sinceBehindNanos / eventsBehind;
      recheck();
    } else if (inStateNanos >= recheckNanos) {
      recheck();
    }
  }

  private void keepPace() {
    eventsBehind += sliceEvents;
    sinceBehindNanos += sliceNanos;
    if (behindNanos() <= 0) {
      eventsBehind = 0;
      sinceBehindNanos = 0;
    }
  }

  private double behindNanos() {
    return sinceBehindNanos - eventsBehind * plainNanos;
  }

  private void recheck() {
    recheckNanos *= 4;
    switchOff(GUARD_WARM_UP_NANOS / 2);
  }

  /** While the compiler has one of the cores, only what cannot improve counts. */
  private boolean isHopeless() {
    double age = inStateNanos / stretch;
    boolean isSlowdownKnown =
        age >= GUARD_WARM_UP_NANOS
            || (age >= SLOWDOWN_NANOS && guardedWorkNanos / stretch >= SLOWDOWN_WORK_NANOS);
    double most = Math.max(MOST_SLOWDOWN, LENIENCE_NANOS / age);
    return meanSerialNanos > MOST_SERIAL * meanBusyNanos
        || (isSlowdownKnown && slowdown > most * threads);
  }

  private void switchOff(long pause) {
    pauseNanos = pause;
    mustTurnOff = true;
    enter(State.OFF);
  }

  private void enter(State next) {
    state = next;
    inStateNanos = 0;
    costlyForNanos = 0;
    warm = false;
    lostNanos = 0;
    guardedWorkNanos = 0;
    poorNanos = 0;
    eventsBehind = 0;
    sinceBehindNanos = 0;
    meanEvents = 0;
    meanNanos = 0;
    meanBusyNanos = 0;
    meanSerialNanos = 0;
    slowdown = Double.MAX_VALUE;
  }
}
