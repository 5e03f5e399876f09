package horizon.adapter.ssj;

import horizon.bytecode.Obstacle;
import horizon.engine.Lanes;
import org.jspecify.annotations.Nullable;

/** Keeps events in order once the model may have left the event list unsorted. */
public final class TamperHooks {
  private TamperHooks() {}

  /** Precedes a write to the protected field, which SSJ's own setter refuses while it is listed. */
  public static void settingTime(@Nullable SsjEvent event) {
    if (event != null
        && Obstacle.reason() == null
        && EventHooks.time(event, event.horizonTime()) >= 0) {
      stayInOrder(event.getClass().getName() + " changes the time of an event that is scheduled");
    }
  }

  public static void settingTieBreak() {
    stayInOrder("the model calls Event.setRa()");
  }

  private static void stayInOrder(String why) {
    Lanes.beforeUntracked();
    Obstacle.raise(why);
  }
}
