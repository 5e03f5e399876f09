package horizon.synthetic.legacy;

import java.util.Random;

/** A node of the hold model: it computes, adds to the totals, and waits for a random time. */
public final class LegacyNode {
  private static final double MEAN_DELAY_NANOS = 1e6;

  private Kernel kernel;
  private Random random;
  private Totals totals;
  private boolean readsLatest;
  private long eventsLeft;

  LegacyNode(Kernel kernel, Random random, Totals totals, boolean readsLatest, long events) {
    this.kernel = kernel;
    this.random = random;
    this.totals = totals;
    this.readsLatest = readsLatest;
    this.eventsLeft = events;
  }

  /** An event's input, where the model has no shared stream to draw it from. */
  public double nextInput() {
    return readsLatest ? totals.latest : random.nextDouble();
  }

  /** Runs one event, and returns its result for the host's statistic. */
  public double handle(double input, double now) {
    double result = kernel.compute(input);
    eventsLeft--;
    totals.add(result, now);
    return result;
  }

  public boolean hasEventsLeft() {
    return eventsLeft > 0;
  }

  /** In whole nanoseconds, so that integer and floating-point clocks agree. */
  public double nextDelay() {
    // Math.log may round differently before and after it is compiled.
    return Math.rint(-MEAN_DELAY_NANOS * StrictMath.log(1 - random.nextDouble()));
  }
}
