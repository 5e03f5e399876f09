package horizon.analysis.replay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Where and when each event of a stretch runs, in nanoseconds from the beginning. */
public final class Schedule {
  private final double[] begins;
  private final double[] ends;
  private final int[] threads;
  private final Map<Cause, Double> losses = new HashMap<>();
  private double length;

  public Schedule(int events) {
    begins = new double[events];
    ends = new double[events];
    threads = new int[events];
    Arrays.fill(threads, -1);
  }

  public void put(int event, int thread, double begin, double end) {
    threads[event] = thread;
    begins[event] = begin;
    ends[event] = end;
    extendTo(end);
  }

  void extendTo(double end) {
    length = Math.max(length, end);
  }

  void lose(Cause cause, double nanos) {
    losses.merge(cause, nanos, Double::sum);
  }

  public double begin(int event) {
    return begins[event];
  }

  public double end(int event) {
    return ends[event];
  }

  /** Negative for an event that is left out. */
  public int thread(int event) {
    return threads[event];
  }

  public double length() {
    return length;
  }

  /** The time of all threads that has gone to each cause. */
  public Map<Cause, Double> losses() {
    return losses;
  }
}
