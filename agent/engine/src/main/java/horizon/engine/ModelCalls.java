package horizon.engine;

import org.jspecify.annotations.Nullable;

/** The bodies that the agent gives to the methods of {@link horizon.api.Horizon}. */
public final class ModelCalls {
  private ModelCalls() {}

  public static void extendDurationTo(double duration) {
    Lane lane = Lanes.watched();
    if (lane != null) {
      lane.extendDurationTo(duration);
    } else {
      Tracer.extended(duration);
    }
  }

  public static void atRetirement(Runnable work) {
    Lane lane = Lanes.current();
    if (lane != null && lane.isGuarded()) {
      lane.doSharedWork(work);
    } else if (lane != null && lane.canDefer()) {
      lane.deferWork(work);
    } else {
      work.run();
    }
  }

  public static void awaitTurn() {
    Lanes.awaitTurn();
  }

  public static void runAlone() {
    Lanes.beforeUntracked();
  }

  public static void inTurn(Runnable work) {
    Lane lane = Lanes.current();
    if (lane == null || !lane.canDefer()) {
      work.run();
      return;
    }
    lane.defer(
        new Effect() {
          @Override
          protected void replay(Lane replaying, Task task) {
            work.run();
          }
        });
  }

  public static @Nullable Object peers(int partitions) {
    Cluster cluster = Cluster.Current.get();
    return cluster == null ? null : cluster.newRun(partitions);
  }
}
