package horizon.adapter.ssj;

import horizon.adapter.ssj.fast.ArrayTree;
import horizon.engine.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * Becomes the superclass of SSJ's {@code Event}, which is given the abstract methods. They use the
 * real fields, those that the event list sorts by.
 */
public abstract class SsjEvent {
  /** The time of an event that is not scheduled. */
  static final double UNSCHEDULED = -10.0;

  static final double DEFAULT_PRIORITY = 1.0;

  /** The latest view that an event running ahead has had of this one. */
  transient @Nullable EventView horizonView;

  /** Written only to fetch the event into a core's cache. */
  transient byte horizonTouched;

  /** The tree that it has joined and not left. */
  public transient @Nullable ArrayTree horizonTree;

  protected SsjEvent() {}

  public abstract double horizonTime();

  public abstract void horizonTime(double time);

  public abstract double horizonPriority();

  public abstract void horizonPriority(double priority);

  /** {@code getRa()}. Only the {@link ArrayTree} may ask: not every SSJ has it. */
  public abstract int horizonTieBreak();

  public abstract void horizonTieBreak(int rank);

  public abstract Object horizonSimulator();

  /** {@code actions()}. */
  public abstract void horizonHandle();

  /** {@code list.add(this)}. */
  public abstract void horizonAddTo(Object list);

  /** {@code list.remove(this)}. */
  public abstract boolean horizonRemoveFrom(Object list);

  /** A copy takes the real fields, so they must first be up to date. */
  @Override
  protected Object clone() throws CloneNotSupportedException {
    Lanes.beforeUntracked();
    SsjEvent copy = (SsjEvent) super.clone();
    copy.horizonView = null;
    copy.horizonTree = null;
    return copy;
  }
}
