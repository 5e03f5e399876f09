package horizon.adapter.jist;

import horizon.engine.Lane;
import horizon.engine.Task;
import org.jspecify.annotations.Nullable;

/** An event's own copy of what the controller would hold while it runs. */
final class CallView implements Jist.Current {
  private final Lane lane;
  private final Task task;

  long clock;
  private @Nullable Object event;
  private @Nullable Object call;
  private @Nullable Object callback;
  private @Nullable Object callState;
  private @Nullable Object callbackState;
  private @Nullable Object caller;

  private CallView(Lane lane) {
    this.lane = lane;
    task = lane.task();
    clock = lane.now();
    event = task.event();
  }

  /** The view of the lane's event. An event that runs again after an undo gets a new one. */
  static CallView of(Lane lane) {
    Call running = (Call) lane.task().event();
    CallView view = running.view;
    if (view == null || view.task != lane.task() || view.lane != lane) {
      view = new CallView(lane);
      running.view = view;
    }
    return view;
  }

  @Override
  public long horizonClock() {
    return clock;
  }

  @Override
  public void horizonClock(long time) {
    lane.slept(time);
    clock = time;
  }

  @Override
  public @Nullable Object horizonEvent() {
    return event;
  }

  @Override
  public void horizonEvent(@Nullable Object value) {
    event = value;
  }

  @Override
  public @Nullable Object horizonCall() {
    return call;
  }

  @Override
  public void horizonCall(@Nullable Object value) {
    call = value;
  }

  @Override
  public @Nullable Object horizonCallback() {
    return callback;
  }

  @Override
  public void horizonCallback(@Nullable Object value) {
    callback = value;
  }

  @Override
  public @Nullable Object horizonCallState() {
    return callState;
  }

  @Override
  public void horizonCallState(@Nullable Object value) {
    callState = value;
  }

  @Override
  public @Nullable Object horizonCallbackState() {
    return callbackState;
  }

  @Override
  public void horizonCallbackState(@Nullable Object value) {
    callbackState = value;
  }

  @Override
  public @Nullable Object horizonCaller() {
    return caller;
  }

  @Override
  public void horizonCaller(@Nullable Object value) {
    caller = value;
  }
}
