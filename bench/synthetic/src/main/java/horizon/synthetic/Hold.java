package horizon.synthetic;

/**
 * The hold model: a fixed number of pending events, each of which only schedules its successor
 * after an exponential delay. So all of its time goes to the host.
 */
public final class Hold {
  /** The mean delay, in the model's time unit. */
  public static final double MEAN = 1e6;

  private final int pending;
  private final long events;
  private final boolean usesProcesses;
  private long run;
  private long digest;

  public Hold(Parameters parameters) {
    parameters.allowOnly("pending", "events", "style");
    pending = (int) parameters.integer("pending", 100, 1, Parameters.MAX_UNITS);
    events = parameters.events(2_000_000);
    usesProcesses = parameters.choice("style", "events", "processes").equals("processes");
  }

  public int pending() {
    return pending;
  }

  public boolean usesProcesses() {
    return usesProcesses;
  }

  /** Notes whose turn it was, and returns whether that was the last. */
  public boolean isLast(int holder) {
    digest = 31 * digest + holder;
    return ++run == events;
  }

  public String report(double time) {
    return "events: %d%ntime: %s%norder: %016x%n".formatted(run, time, digest);
  }
}
