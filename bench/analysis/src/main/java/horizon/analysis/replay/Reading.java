package horizon.analysis.replay;

import horizon.analysis.trace.TracedEvent;
import java.util.List;

/** The units and the duration that a replay gives an event: the trace's, or suggested ones. */
public interface Reading {
  Reading AS_TRACED = new Reading() {};

  /** Empty for an event that has none. */
  default List<Integer> unitsOf(TracedEvent event) {
    return event.units();
  }

  default double completionOf(TracedEvent event) {
    return event.completion();
  }

  /** Whether it may run beside others with no guard. */
  default boolean isDeclared(TracedEvent event) {
    return event.type().isDeclared() && !event.units().isEmpty();
  }
}
