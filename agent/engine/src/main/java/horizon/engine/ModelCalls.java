package horizon.engine;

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
}
