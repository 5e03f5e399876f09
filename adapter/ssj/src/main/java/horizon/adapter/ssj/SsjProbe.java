package horizon.adapter.ssj;

import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.Task;
import org.jspecify.annotations.Nullable;

/** Becomes the superclass of SSJ's {@code StatProbe}. */
public abstract class SsjProbe {
  /** The event that made it. No older event can reach it, so that one may use it at once. */
  final transient @Nullable Task horizonCreator;

  protected SsjProbe() {
    Lane lane = Lanes.current();
    horizonCreator = lane == null ? null : lane.task();
  }

  public abstract boolean horizonBroadcasts();

  /** {@code Tally.add} or {@code Accumulate.update}; those two classes are given it. */
  public void horizonObserve(double value) {
    throw new IllegalStateException(getClass() + " takes no deferred observations");
  }
}
