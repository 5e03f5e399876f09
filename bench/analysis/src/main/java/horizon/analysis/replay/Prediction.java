package horizon.analysis.replay;

import horizon.analysis.Subject;
import horizon.analysis.survey.Survey;
import horizon.analysis.survey.TypeSummary;
import horizon.engine.Rules;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The speed-up of a whole process over the same on one thread, with what {@code auto} decides. */
public final class Prediction {
  /** What switching the guard on usually takes. */
  private static final double SWITCH_NANOS = 0.3e9;

  private static final double AGENT_START_NANOS = 0.15e9;

  /** How long a guard that does not pay stays on. */
  private static final double TRIAL_NANOS = 1.2e9;

  /** Why {@code auto} would not try threads at all. */
  public enum Refusal {
    NONE,
    /** Not even if it is told to. */
    IN_ORDER,
    CHEAP_EVENTS,
    NO_UNITS,
    PROCESSES,
    SHORT_RUNS,
    /** The run is over before the agent has measured it. */
    SHORT_PROCESS
  }

  private final Survey baseline;
  private final Forecast forecast;
  private final Mode mode;
  private final Overheads overheads;
  private final boolean isAuto;
  private final boolean staysInOrder;
  private final double processNanos;
  private final double loopNanos;
  private final boolean hasDeclared;
  private final double switchNanos;
  private final Map<Integer, Double> overlaps = new HashMap<>();

  /** What a parallel run takes longer to get to its first event. */
  private final double startNanos;

  /** Over the whole process, and over a run so long that only its compiled loop counts. */
  public record SpeedUp(double ofProcess, double ofLongRun) {}

  public Prediction(Subject subject, Forecast forecast, Overheads overheads, boolean hasDeclared) {
    baseline = subject.baseline();
    staysInOrder = subject.staysInOrder();
    // A parallel run's first event waits for the guard.
    long delay = subject.sample().firstBeganNanos() - baseline.firstBeganNanos();
    switchNanos = Math.max(SWITCH_NANOS, Math.min((double) delay, 4 * SWITCH_NANOS));
    // Under auto, events go on while the guard is switched on.
    startNanos = subject.isAuto() && subject.mode().isGuarded() ? 0 : (double) Math.max(0, delay);
    this.forecast = forecast;
    mode = forecast.graphs().get(0).mode();
    this.overheads = overheads;
    isAuto = subject.isAuto();
    this.hasDeclared = hasDeclared;
    loopNanos = baseline.isParallel() ? baseline.handlerNanos() + 1 : baseline.loopNanos();
    // A parallel trace would have taken longer in order.
    processNanos = Math.max(0, subject.processNanos() - baseline.loopNanos()) + loopNanos;
  }

  public SortedMap<Integer, SpeedUp> speedUps(Collection<Integer> threadCounts) {
    SortedMap<Integer, SpeedUp> speedUps = new TreeMap<>();
    for (int threads : threadCounts) {
      speedUps.put(threads, speedUp(threads));
    }
    return speedUps;
  }

  private SpeedUp speedUp(int threads) {
    Refusal refusal = refusal();
    if (threads == 1 || (refusal != Refusal.NONE && refusal != Refusal.SHORT_PROCESS)) {
      return new SpeedUp(1, 1);
    }
    double gain = gain(threads);
    double rest = Math.max(0, loopNanos - leadNanos());
    if (isAuto && gain < Rules.LEAST_GAIN) {
      double trial = mode.isGuarded() ? Math.min(rest, TRIAL_NANOS) : 0;
      return new SpeedUp(processNanos / (processNanos + trial * Math.max(0, 1 - gain)), 1);
    }
    double saved = processNanos - nanosWith(gain, rest);
    // Stock does without the agent's start, so threads must first make up for that.
    double stockNanos = processNanos - Math.max(0, Math.min(AGENT_START_NANOS, saved));
    return new SpeedUp(stockNanos / (processNanos - saved), gain);
  }

  /** The process's time if it went parallel, whatever {@code auto} makes of that. */
  public double parallelNanos(int threads) {
    return nanosWith(
        gain(threads), refusal() == Refusal.NONE ? loopNanos - leadNanos() : loopNanos);
  }

  private double gain(int threads) {
    double gain = loopNanos / forecast.nanos(threads, overheads, 0, baseline.events());
    // The overheads may leave out much of the host's time between events, which threads do not
    // save.
    return gain <= 1 ? gain : Math.min(gain, overlaps.computeIfAbsent(threads, this::overlap));
  }

  /** How many handlers could run at once, on average, if nothing else took time. */
  private double overlap(int threads) {
    double least = forecast.nanos(threads, new Overheads(0, 1, 0), 0, baseline.events());
    return Math.max(1, baseline.handlerNanos() / least);
  }

  /** Takes the part of the loop that runs in parallel. A short one ends before it is warm. */
  private double nanosWith(double gain, double rest) {
    return processNanos
        - rest
        + rest / gain
        + Math.min(startNanos + overheads.warmUpNanos(), rest / gain);
  }

  public Refusal refusal() {
    if (staysInOrder) {
      return Refusal.IN_ORDER;
    }
    if (!isAuto) {
      return Refusal.NONE;
    }
    long guardable =
        baseline.types().stream()
            .filter(type -> type.type().canBeGuarded())
            .mapToLong(TypeSummary::events)
            .sum();
    if (guardable < Rules.LEAST_GUARDABLE * (double) baseline.events() && mode.isGuarded()) {
      return Refusal.PROCESSES;
    }
    if (eventNanos() < (mode.isGuarded() ? thresholdNanos() : Rules.CHEAP_NANOS)
        || (eventNanos() < thresholdNanos() && loopNanos <= leadNanos())) {
      return Refusal.CHEAP_EVENTS;
    }
    if (!mode.isGuarded() && !hasDeclared) {
      return Refusal.NO_UNITS;
    }
    if (baseline.runs() > 1 && loopNanos / baseline.runs() < Rules.SHORT_RUN_NANOS) {
      return Refusal.SHORT_RUNS;
    }
    return loopNanos <= leadNanos() ? Refusal.SHORT_PROCESS : Refusal.NONE;
  }

  /** The time for which events stay in order while they are measured. */
  public double leadNanos() {
    if (!isAuto) {
      return 0;
    }
    if (!mode.isGuarded() && eventNanos() < Rules.PROMISING_NANOS) {
      return Rules.LONG_RUN_NANOS;
    }
    // Before the guard is switched on, the compiler is waited for about as long.
    return Rules.MODEL_WARM_UP_NANOS * thresholdNanos() / eventNanos()
        + (mode.isGuarded() ? 2 * switchNanos : 0);
  }

  /** The time per event from which {@code auto} soon tries threads. */
  public double thresholdNanos() {
    if (!mode.isGuarded()) {
      return Rules.PROMISING_NANOS;
    }
    return hasDeclared ? Rules.GUARD_DECLARED_NANOS : Rules.GUARD_NANOS;
  }

  /** The mean on one thread, with the host's part. */
  public double eventNanos() {
    return loopNanos / (double) baseline.events();
  }

  /** The whole process on one thread. */
  public double processNanos() {
    return processNanos;
  }

  /** The part of that in the host's loop. */
  public double loopNanos() {
    return loopNanos;
  }

  public Overheads overheads() {
    return overheads;
  }

  public Forecast forecast() {
    return forecast;
  }
}
