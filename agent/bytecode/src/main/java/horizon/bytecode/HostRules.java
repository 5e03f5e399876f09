package horizon.bytecode;

import org.jspecify.annotations.Nullable;

/** What a host's API can do, for reading handlers. The host's own code is not read. */
public interface HostRules {
  boolean isHostClass(Class<?> type);

  /**
   * Whether calling this method, or writing this field, of the host can cancel an event, stop the
   * run, or put an event before a simultaneous one.
   */
  boolean cutsIn(Class<?> owner, Reference use);

  /** Whether this call changes what all events depend on, so that its event must run alone. */
  default boolean changesWholeRun(Class<?> owner, Reference call) {
    return false;
  }

  /** The interface through which this class of the host calls the model back; null if none. */
  @Nullable String listenerOf(Class<?> owner);

  /** Whether what a call to this class of the host does can depend on which event makes it. */
  boolean dependsOnOrder(Class<?> owner);
}
