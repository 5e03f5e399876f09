package horizon.api;

/** An event whose {@link Duration} differs from instance to instance. */
public interface HasDuration {
  /**
   * Returns this event's duration in the model's time unit: zero or more. Where the class also has
   * a {@link Duration}, the longer one counts.
   *
   * <p>The agent asks just before the event runs, once all earlier events of its unit have
   * finished, so the answer may depend on the unit's state and on the clock. The stock scheduler
   * never asks, so the method must change nothing: in particular it must draw no random number.
   */
  double duration();
}
