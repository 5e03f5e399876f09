package horizon.adapter.jist;

import horizon.engine.Effect;
import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.Task;
import horizon.engine.jit.DontInline;
import org.jspecify.annotations.Nullable;

/** What the controller calls on behalf of a running event. */
public final class CallHooks {
  private CallHooks() {}

  private static final class Insertion extends Effect {
    private final Jist.Scheduler scheduler;
    private final Call event;

    Insertion(Jist.Scheduler scheduler, Call event) {
      this.scheduler = scheduler;
      this.event = event;
    }

    @Override
    protected void replay(Lane lane, Task task) {
      scheduler.horizonInsert(event);
    }
  }

  /** The link that a continuation's frame had, from which an undone event must resume again. */
  private static final class OldLink extends Effect {
    private final Jist.Frame frame;
    private final @Nullable Object next;

    OldLink(Jist.Frame frame) {
      this.frame = frame;
      next = frame.horizonNext();
    }

    @Override
    protected void replay(Lane lane, Task task) {
      // The new link is already in place.
    }

    @Override
    protected void undo() {
      frame.horizonNext(next);
    }
  }

  /** Where the fields that describe the running event are to be read and written. */
  public static Jist.Current current(Jist.Current controller) {
    Lane lane = Lanes.current();
    return lane != null && lane.host() instanceof JistHost ? CallView.of(lane) : controller;
  }

  /** Stands in for an insertion into the controller's list. */
  public static void insert(Jist.Scheduler scheduler, Call event) {
    Lane lane = Lanes.watched();
    if (lane == null || !defers(lane, scheduler, event)) {
      scheduler.horizonInsert(event);
    }
  }

  @DontInline
  private static boolean defers(Lane lane, Jist.Scheduler scheduler, Call event) {
    if (!(lane.host() instanceof JistHost)) {
      lane.awaitTurn();
      return false;
    }
    long time = event.horizonTime();
    if (time < lane.now()) {
      // JiST lets time run backwards, but the window is sorted.
      lane.changingWholeRun();
      lane.placed(time);
      return false;
    }
    boolean defers = lane.canDefer();
    lane.scheduled(event, time, 0);
    if (defers) {
      lane.defer(new Insertion(scheduler, event));
    }
    return defers;
  }

  /** Stands in for the size of a pool. The pools have no locks, so a lane finds them empty. */
  public static int pooled(int count) {
    return Lanes.current() == null ? count : 0;
  }

  /** Precedes the saving of a frame, which may be the one that the event has resumed from. */
  public static void relinking(Jist.Frame frame) {
    Lane lane = Lanes.current();
    if (lane != null && lane.isGuarded() && frame.horizonNext() != null && lane.canDefer()) {
      lane.defer(new OldLink(frame));
    }
  }

  /** Precedes {@code JistAPI.log}. All events share the model's logger. */
  public static void logging(Jist.Controller controller) {
    Lane lane = Lanes.current();
    if (lane != null && controller.horizonLog() != null) {
      lane.awaitTurn();
    }
  }

  /** Precedes a change to what all events depend on, and a model's use of JiST's insides. */
  public static void changingWholeRun() {
    Lane lane = Lanes.current();
    if (lane != null) {
      lane.changingWholeRun();
    }
  }
}
