package horizon.analysis.survey;

import horizon.analysis.trace.TracedEvent;
import java.util.HashMap;
import java.util.Map;

/**
 * The metrics of the 2010 paper's section V-A. C(e) counts the events of a run that start within
 * the duration of e, its ends and e itself included.
 */
public final class Concurrency {
  private final Map<Integer, RunState> runs = new HashMap<>();
  private long events;
  private double sum;
  private long most;
  private double durations;
  private double span;

  private final class RunState {
    /** By completion: how many events started before the one that has it. */
    final Heap open = new Heap();

    long seen;
    long beforeInstant;
    double instant = Double.NaN;

    void add(TracedEvent event) {
      if (event.start() != instant) {
        closeBefore(event.start());
        span += Double.isFinite(event.start() - instant) ? event.start() - instant : 0;
        instant = event.start();
        beforeInstant = seen;
      }
      open.add(event.completion(), beforeInstant);
      seen++;
    }

    /** A time that is NaN closes all. */
    void closeBefore(double time) {
      while (!open.isEmpty() && !(open.firstKey() >= time)) {
        long concurrent = seen - open.removeFirst();
        sum += (double) concurrent;
        most = Math.max(most, concurrent);
      }
    }
  }

  void add(TracedEvent event) {
    runs.computeIfAbsent(event.run().number(), number -> new RunState()).add(event);
    events++;
    double duration = event.completion() - event.start();
    durations += Double.isFinite(duration) ? duration : 0;
  }

  void end() {
    runs.values().forEach(run -> run.closeBefore(Double.NaN));
    runs.clear();
  }

  /** The mean of C(e). */
  public double mean() {
    return sum / (double) events;
  }

  /** Cmax. */
  public long most() {
    return most;
  }

  /** Events for each unit of the model's time; NaN if no time passes. */
  public double density() {
    return span > 0 ? (double) events / span : Double.NaN;
  }

  public double meanDuration() {
    return durations / (double) events;
  }

  /** The paper's quick estimate of how many events overlap. */
  public double estimate() {
    return density() * meanDuration();
  }
}
