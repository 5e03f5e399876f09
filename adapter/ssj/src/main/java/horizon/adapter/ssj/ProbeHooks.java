package horizon.adapter.ssj;

import horizon.engine.Effect;
import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.Task;
import horizon.engine.jit.DontInline;

/** A statistic's value depends on the order of its updates: they are deferred, all else ordered. */
public final class ProbeHooks {
  private static volatile boolean arraysShared;

  private ProbeHooks() {}

  /**
   * Says that the model can hold a collector's own array, whose deferred updates the guard would
   * miss.
   */
  public static void sawArraysShared() {
    arraysShared = true;
  }

  /** Begins every method of a collector but its update. */
  public static void using(SsjProbe probe) {
    Lane lane = Lanes.current();
    if (lane != null && probe.horizonCreator != lane.task()) {
      lane.awaitTurn();
    }
  }

  /** Begins a collector's update, and returns true if that is deferred. */
  public static boolean defers(SsjProbe probe, double value) {
    Lane lane = Lanes.current();
    return lane != null && defer(lane, probe, value);
  }

  @DontInline
  private static boolean defer(Lane lane, SsjProbe probe, double value) {
    if (probe.horizonCreator == lane.task()) {
      return false;
    }
    // Listeners and subclasses are the model's code, which must see its unit as it is now.
    if (arraysShared || probe.horizonBroadcasts() || !SsjRules.isSsjs(probe.getClass())) {
      lane.awaitTurn();
    }
    if (!lane.canDefer()) {
      return false;
    }
    lane.defer(
        new Effect() {
          @Override
          protected void replay(Lane replaying, Task task) {
            probe.horizonObserve(value);
          }
        });
    return true;
  }
}
