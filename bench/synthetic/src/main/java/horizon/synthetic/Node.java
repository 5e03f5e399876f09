package horizon.synthetic;

import java.util.List;

/** A functional unit, whose state depends on each of its events and on their order. */
public abstract class Node {
  private final Work work;
  private long state;
  private long events;

  Node(long initialState, Work work) {
    this.state = initialState;
    this.work = work;
  }

  /** Does one event's work on {@code input}, and returns the new state. */
  final long process(long input) {
    events++;
    state = work.applyTo(Work.mix(state, input));
    return state;
  }

  /** Counts an event that does no work. */
  final void count() {
    events++;
  }

  final long events() {
    return events;
  }

  /** What a model prints when it has finished. */
  public static String report(List<? extends Node> nodes, double endTime) {
    long events = 0;
    long checksum = 0;
    for (Node node : nodes) {
      events += node.events;
      checksum = Work.mix(Work.mix(checksum, node.state), node.events);
    }
    return "events: %s%nend time: %s%nchecksum: %016x%n".formatted(events, endTime, checksum);
  }
}
