package horizon.adapter.ssj;

import horizon.engine.Guard;
import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.jit.DontInline;
import org.jspecify.annotations.Nullable;

/** Stands in for an event's fields, and for the calls that it makes to the event list. */
public final class EventHooks {
  /** The lowest priority that any event has had. A plain schedule cannot go before it. */
  private static volatile double lowestPriority = SsjEvent.DEFAULT_PRIORITY;

  private EventHooks() {}

  static double lowestPriority() {
    return lowestPriority;
  }

  public static void created(SsjEvent event) {
    Lane lane = Lanes.current();
    if (lane != null) {
      createdBy(lane, event);
    }
  }

  @DontInline
  private static void createdBy(Lane lane, SsjEvent event) {
    Guard.Sentry sentry = lane.sentry();
    if (sentry != null) {
      sentry.created(event);
    }
    if (!lane.isAsked() && lane.canDefer() && SsjHost.runs(lane, event.horizonSimulator())) {
      EventView.open(lane, event, SsjEvent.UNSCHEDULED, SsjEvent.DEFAULT_PRIORITY);
    }
  }

  public static double time(SsjEvent event, double real) {
    Lane lane = Lanes.current();
    return lane == null ? real : timeSeenBy(lane, event);
  }

  private static double timeSeenBy(Lane lane, SsjEvent event) {
    EventView view = EventView.toRead(lane, event);
    return view == null ? event.horizonTime() : view.time;
  }

  public static double priority(SsjEvent event, double real) {
    Lane lane = Lanes.current();
    return lane == null ? real : prioritySeenBy(lane, event);
  }

  private static double prioritySeenBy(Lane lane, SsjEvent event) {
    EventView view = EventView.toRead(lane, event);
    return view == null ? event.horizonPriority() : view.priority;
  }

  public static void setTime(SsjEvent event, double time) {
    Lane lane = Lanes.current();
    EventView view = lane == null ? null : EventView.toWrite(lane, event);
    if (view == null) {
      event.horizonTime(time);
    } else {
      view.time = time;
      view.resultIgnored = false;
    }
  }

  public static void setPriority(SsjEvent event, double priority) {
    if (priority < lowestPriority) {
      lowerPriority(priority);
    }
    Lane lane = Lanes.current();
    EventView view = lane == null ? null : EventView.toWrite(lane, event);
    if (view == null) {
      event.horizonPriority(priority);
    } else {
      view.priority = priority;
    }
  }

  private static synchronized void lowerPriority(double priority) {
    lowestPriority = Math.min(lowestPriority, priority);
  }

  /** Precedes {@code list.add(event)}, and returns true if that is now taken care of. */
  public static boolean takesAdd(Object list, SsjEvent event) {
    Lane lane = Lanes.watched();
    return lane != null && add(lane, list, event);
  }

  @DontInline
  private static boolean add(Lane lane, Object list, SsjEvent event) {
    if (list != SsjHost.listOf(lane)) {
      return false;
    }
    EventView view = EventView.toWrite(lane, event);
    double time = view == null ? event.horizonTime() : view.time;
    double priority = view == null ? event.horizonPriority() : view.priority;
    if (Double.isNaN(time) || Double.isNaN(priority)) {
      // It has no place that could be foreseen; the list's own hook makes the call ordered.
      return false;
    }
    lane.scheduled(event, Times.key(time), Times.key(priority));
    call(lane, view, event, EventView.ListCall.ADD);
    return true;
  }

  /** Precedes a {@code cancel()} whose result the caller drops. */
  public static void ignoresResult(@Nullable SsjEvent event) {
    Lane lane = Lanes.current();
    if (lane != null && event != null && !SsjEventType.of(event).overridesCancel) {
      EventView view = EventView.toWrite(lane, event);
      if (view != null) {
        view.resultIgnored = true;
      }
    }
  }

  /**
   * Precedes {@code list.remove(event)}, and returns true if that is now taken care of. Only the
   * list knows whether it holds the event, so a call whose result is used is ordered.
   */
  public static boolean takesRemove(Object list, SsjEvent event, boolean resultUsed) {
    Lane lane = Lanes.watched();
    return lane != null && remove(lane, list, event, resultUsed);
  }

  @DontInline
  private static boolean remove(Lane lane, Object list, SsjEvent event, boolean resultUsed) {
    if (list != SsjHost.listOf(lane)) {
      return false;
    }
    EventView view = EventView.toWrite(lane, event);
    lane.cancelled(event, Times.key(view == null ? event.horizonTime() : view.time));
    if (resultUsed && (view == null || !view.resultIgnored)) {
      return false;
    }
    call(lane, view, event, EventView.ListCall.REMOVE);
    return true;
  }

  private static void call(
      Lane lane, @Nullable EventView view, SsjEvent event, EventView.ListCall call) {
    // The list may run the model's code, which the guard follows only inside an event.
    boolean waits = lane.isGuarded() && lane.host().looksAtModel();
    if (waits) {
      lane.awaitTurn();
    }
    if (view == null || waits) {
      lane.perform(EventView.callNow(event, call));
    } else {
      view.call = call;
    }
  }
}
