package horizon.analysis.trace;

import horizon.engine.trace.TraceFormat;
import java.util.List;

/**
 * One event of a trace.
 *
 * @param id unique in the trace, and ascending within a run
 * @param parent the id of the event that scheduled it; zero if none did
 * @param units their keys, which mean nothing outside the trace
 * @param start in the model's time unit, like {@code completion}
 * @param beganNanos the wall-clock time since the agent started
 * @param nanos its processing time, which leaves {@code waitedNanos} out
 * @param waitedNanos how long it waited for its turn, at an ordered call or a conflict
 * @param thread zero for the thread that entered the host's loop
 */
public record TracedEvent(
    TracedRun run,
    long id,
    long parent,
    EventType type,
    List<Integer> units,
    double start,
    double completion,
    long beganNanos,
    long nanos,
    long waitedNanos,
    int thread,
    boolean ranAlone,
    EventDetails details) {
  /**
   * A class of events; on JiST, a method.
   *
   * @param neverCutsIn whether its code never cancels, stops, sets a priority or places an event
   * @param candidates what a durations file could name as its unit, if it has none
   */
  public record EventType(
      String name,
      boolean isDeclared,
      boolean neverCutsIn,
      boolean canBeGuarded,
      List<String> candidates) {}

  /** The wall-clock time at which it ended. */
  public long endedNanos() {
    return beganNanos + nanos + waitedNanos;
  }

  /** Whether it was left to run in order, so that the engine has not looked at it. */
  public boolean ranInOrder() {
    return ranAlone && !details.isExclusive();
  }

  /** An id as users see it: the run's number, a dot, and the event's. */
  public static String label(long id) {
    return (id >>> TraceFormat.RUN_SHIFT) + "." + (id & ((1L << TraceFormat.RUN_SHIFT) - 1));
  }
}
