package horizon.adapter.ssj;

import org.jspecify.annotations.Nullable;

/** Becomes the superclass of SSJ's {@code Simulator}, which is given the abstract methods. */
public abstract class SsjSimulator {
  // The home thread writes the clock at every event, and workers read the fields on either side of
  // it. These keep it off their cache lines, with those that the subclass is given.
  @SuppressWarnings({"unused", "MultiVariableDeclaration"})
  private transient long p0, p1, p2, p3, p4, p5, p6;

  protected SsjSimulator() {}

  public abstract double horizonClock();

  public abstract Object horizonList();

  public abstract boolean horizonStopped();

  public abstract void horizonStopped(boolean stopped);

  /** {@code removeFirstEvent()}. */
  public abstract @Nullable Object horizonRemoveFirst();
}
