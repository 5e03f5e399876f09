package horizon.adapter.ssj;

import horizon.engine.Effect;
import horizon.engine.Faults;
import horizon.engine.Guard;
import horizon.engine.Lane;
import horizon.engine.Task;
import horizon.engine.jit.DontInline;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * An event's time and priority as an event that runs ahead sees them. The real fields cannot change
 * early, because the event list is sorted by them.
 *
 * <p>A view is also the effect that brings the real fields up to date, and may end in one call to
 * the list. Until then, later events of the unit start from it. Replaying it first checks that the
 * real fields are what the view began with; if not, another unit has changed the event.
 */
final class EventView extends Effect {
  enum ListCall {
    NONE,
    ADD,
    REMOVE
  }

  private final SsjEvent event;
  private final double firstTime;
  private final double firstPriority;

  /** Null once the real fields are up to date: released by the replayer, acquired by a reader. */
  private @Nullable Task viewer;

  /** Whether its event has been undone, so that the view before it counts again. */
  private boolean undone;

  private @Nullable EventView previous;

  double time;
  double priority;
  ListCall call = ListCall.NONE;

  /** Whether the caller of the {@code cancel()} under way ignores its result. */
  boolean resultIgnored;

  private EventView(@Nullable Task viewer, SsjEvent event, double time, double priority) {
    this.viewer = viewer;
    this.event = event;
    this.time = time;
    this.priority = priority;
    firstTime = time;
    firstPriority = priority;
  }

  /** The lane's view of an event; null if the real fields are right, perhaps after waiting. */
  @DontInline
  static @Nullable EventView toRead(Lane lane, SsjEvent event) {
    Guard.Sentry sentry = lane.sentry();
    if (sentry != null) {
      sentry.useEvent(event, event == lane.task().event());
    }
    if (!lane.canDefer()) {
      return null;
    }
    EventView latest = event.horizonView;
    if (latest != null && latest.viewer == lane.task()) {
      return latest;
    }
    if (!SsjHost.runs(lane, event.horizonSimulator())
        || !(lane.isGuarded() || lane.sharesUnitWith(event))) {
      lane.awaitTurn();
      return null;
    }
    EventView pending = pending(event);
    if (lane.isAsked()) {
      return pending;
    }
    return pending == null
        ? open(lane, event, event.horizonTime(), event.horizonPriority())
        : open(lane, event, pending.time, pending.priority);
  }

  /**
   * As {@link #toRead}, but a view whose changes will follow all that the event has done so far.
   */
  @DontInline
  static @Nullable EventView toWrite(Lane lane, SsjEvent event) {
    if (lane.isAsked()) {
      lane.awaitTurn();
    }
    EventView view = toRead(lane, event);
    if (view == null || (view.call == ListCall.NONE && lane.isLatest(view))) {
      return view;
    }
    return open(lane, event, view.time, view.priority);
  }

  /** An event that starts finds itself off the list. */
  static void openOwn(Lane lane, SsjEvent event) {
    Guard.Sentry sentry = lane.sentry();
    if (sentry != null) {
      sentry.useEvent(event, true);
      // The claim may have waited for the turn, and then the real fields are right.
      if (!lane.isAhead()) {
        return;
      }
    }
    EventView pending = pending(event);
    open(
        lane,
        event,
        SsjEvent.UNSCHEDULED,
        pending == null ? event.horizonPriority() : pending.priority);
  }

  static EventView open(Lane lane, SsjEvent event, double time, double priority) {
    EventView view = new EventView(lane.task(), event, time, priority);
    lane.defer(view);
    if (lane.isGuarded()) {
      view.previous = pending(event);
    }
    event.horizonView = view;
    return view;
  }

  /** A list call alone, for an event that has its turn. */
  static EventView callNow(SsjEvent event, ListCall call) {
    EventView view = new EventView(null, event, event.horizonTime(), event.horizonPriority());
    view.call = call;
    return view;
  }

  private static @Nullable EventView pending(SsjEvent event) {
    EventView latest = event.horizonView;
    while (latest != null && latest.undone) {
      latest = latest.previous;
    }
    boolean replayed = latest == null || latest.viewer == null;
    VarHandle.acquireFence();
    return replayed ? null : latest;
  }

  @Override
  protected void replay(Lane lane, Task task) {
    boolean asSeen =
        Double.compare(event.horizonTime(), firstTime) == 0
            && Double.compare(event.horizonPriority(), firstPriority) == 0;
    if (asSeen) {
      event.horizonTime(time);
      event.horizonPriority(priority);
    }
    discard();
    if (!asSeen) {
      throw Faults.sharedState(lane.host(), task, "the event " + event.getClass().getName());
    }
    if (call == ListCall.ADD) {
      event.horizonAddTo(SsjHost.listOf(lane));
    } else if (call == ListCall.REMOVE && !event.horizonRemoveFrom(SsjHost.listOf(lane))) {
      task.disturbList();
    }
  }

  @Override
  protected void discard() {
    VarHandle.releaseFence();
    viewer = null;
    previous = null;
  }

  @Override
  protected void undo() {
    undone = true;
  }
}
