package horizon.adapter.ssj;

import org.jspecify.annotations.Nullable;

/** Becomes the superclass of SSJ's {@code Simulator}, which is given the abstract methods. */
public abstract class SsjSimulator {
  protected SsjSimulator() {}

  public abstract double horizonClock();

  public abstract Object horizonList();

  public abstract boolean horizonStopped();

  public abstract void horizonStopped(boolean stopped);

  /** {@code removeFirstEvent()}. */
  public abstract @Nullable Object horizonRemoveFirst();
}
