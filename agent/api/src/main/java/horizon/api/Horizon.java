package horizon.api;

import org.jspecify.annotations.Nullable;

/** What an event can ask of the agent while it runs. The agent replaces these methods' bodies. */
public final class Horizon {
  private Horizon() {}

  /**
   * Extends the running event's {@link Duration}, so that more events may start beside it. The
   * longer promise covers all that the event does, before this call and after it. A value that is
   * not above the present duration has no effect, and neither has a call outside a declared event.
   *
   * @param duration the new duration, counted from the event's start, in the model's time unit
   */
  public static void extendDurationTo(double duration) {}

  /**
   * Runs {@code work} in the stock scheduler's order, one piece at a time: the way for a declared
   * event to update a counter, a list or a file that all units share. Without the agent, and
   * whenever events run in order, it runs at once.
   *
   * <p>Otherwise it runs when the event retires, and by then the event and later ones of its unit
   * may have moved on. So the work must not touch the unit's state: copy the values that it needs
   * into local variables. And what the work changes, only other such work and undeclared events may
   * read.
   */
  public static void atRetirement(Runnable work) {
    work.run();
  }

  /** Returns once the calling event is the oldest, and so can no longer be undone. */
  static void awaitTurn() {}

  /** The same, and no later event has left a trace or starts before this one ends. */
  static void runAlone() {}

  /** Runs the API's own work in the stock order, and not at all if the calling event is undone. */
  static void inTurn(Runnable work) {
    work.run();
  }

  /**
   * The {@link horizon.api.internal.Peers} for a new run of so many partitions; null if this JVM is
   * to run them all.
   */
  @SuppressWarnings("unused") // The agent's body uses it.
  static @Nullable Object peers(int partitions) {
    return null;
  }
}
