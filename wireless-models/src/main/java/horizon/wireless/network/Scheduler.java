package horizon.wireless.network;

import org.jspecify.annotations.Nullable;

/** All that a handler needs of a host. */
@FunctionalInterface
public interface Scheduler {
  /**
   * Has {@link NodeModule#handle} called on {@code unit} in {@code delay} nanoseconds. The delay is
   * positive. Events at the same time run in the order that the host gives them.
   */
  void schedule(EventType type, NodeModule unit, long delay, @Nullable Payload payload);
}
