package horizon.engine;

import org.jspecify.annotations.Nullable;

/** One run of a sequential simulator, as the engine drives it. An adapter implements this. */
public interface Host {
  /** Receives pending events, earliest first. */
  interface Lookahead {
    /**
     * Takes one event, and returns whether another is wanted.
     *
     * @param rank orders the events of one time, least first; equal ranks run first in, first out
     */
    boolean offer(Object event, long time, long rank);
  }

  /** The simulator's name, for the trace. */
  String name();

  /** What the names of its classes begin with, so that the trace can name the model's line. */
  String ownPackage();

  /** Whether {@link #next} can run the model's code, as a stop condition is. Only for the guard. */
  default boolean looksAtModel() {
    return false;
  }

  /** Whether the guard may run this event on any thread. If not, it runs alone. */
  default boolean canBeGuarded(Object event) {
    return true;
  }

  /** Says why this run's events must stay in order; null if they need not. */
  @Nullable String whyInOrder();

  /**
   * Does all that the stock loop does between two handlers: tests for a stop, takes the next event
   * off the list and sets the clock.
   *
   * @return the event, or null if the run is over
   */
  @Nullable Object next();

  /** As {@link #next}, though a stop has been asked for. The stop stays in force. */
  @Nullable Object nextDespiteStop();

  /** The clock. */
  long now();

  /** Writes to the event, to no effect but that this core fetches it. It is about to run here. */
  void prefetch(Object event);

  /** Calls the event's handler. */
  void handle(Object event);

  /** Gives the event that starts on {@code lane} the view of itself that stock would give it. */
  void openView(Lane lane, Object event);

  /** Makes work that the lane's event hands to retirement see the event as it is now. */
  default Runnable inPresentView(Lane lane, Runnable work) {
    return work;
  }

  /**
   * Offers the pending events, and changes nothing.
   *
   * @return whether the list could be read; if not, nothing is assumed about it
   */
  boolean lookAhead(Lookahead lookahead);

  /** Whether ranks tell the order of simultaneous events. If not, any of them may come first. */
  boolean ordersTies();

  /**
   * Null if the order of two simultaneous events is the same whichever others are listed.
   * Otherwise, what to do about that.
   */
  default @Nullable String whyTiesDependOnOthers() {
    return ordersTies()
        ? null
        : "use one of SSJ's own lists, with Event's own compareTo, or DESMO-J";
  }

  /** Whether an event that is scheduled plainly always follows a simultaneous one of this rank. */
  boolean newEventsFollow(long rank);

  /**
   * Whether the list puts a new event behind the others of its time and rank. If not, the listed
   * ones keep their order, but only the list can tell where among them a new one is.
   */
  default boolean appendsTies() {
    return true;
  }

  /**
   * For a host whose clock is an object: the one that it shows from the time of {@code first}, the
   * first event of that time. Null if it has none, or the event no longer starts at {@code time}.
   */
  default @Nullable Object instantOf(Object first, long time) {
    return null;
  }

  /** The model's object for what the host's list holds as {@code event}. */
  default Object subjectOf(Object event) {
    return event;
  }

  /**
   * The time of an event that is scheduled at {@code start} with the model's delay {@code span}.
   */
  long after(long start, double span);

  /** A time as the model would see it, for messages. */
  double modelTime(long time);

  /** The span between two times, as the model would see it. */
  default double modelSpan(long from, long to) {
    return modelTime(to) - modelTime(from);
  }

  /** Whether all events whose subjects are of one class have one type. */
  default boolean typesByClass() {
    return true;
  }

  /** What is known about the event's class. It may be called from any thread. */
  EventType typeOf(Object event);
}
