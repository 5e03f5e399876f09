package horizon.adapter.jist;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The superclass that JiST's {@code Event} is given. An event is a call of an entity's method. */
public abstract class Call {
  /** Written by the lane that runs the event. It is stale unless its task is the lane's. */
  @Nullable CallView view;

  /** See {@link horizon.engine.Host#prefetch}. */
  int touched;

  /** How often it stands in a {@link horizon.adapter.jist.fast.CallHeap}. */
  public int listings;

  protected Call() {}

  public abstract long horizonTime();

  public abstract Jist.@Nullable Reference horizonReference();

  public abstract @Nullable Method horizonMethod();

  public abstract @Nullable Object @Nullable [] horizonArguments();
}
