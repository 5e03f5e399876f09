package horizon.analysis.survey;

import horizon.analysis.trace.TracedEvent;
import java.util.List;

/**
 * Events that follow each other in a trace.
 *
 * @param first how many events of the trace come before them
 */
public record Stretch(long first, List<TracedEvent> events) {
  public long end() {
    return first + events.size();
  }

  public double handlerNanos() {
    return events.stream().mapToDouble(TracedEvent::nanos).sum();
  }

  /** The index of an earlier event of the same run; -1 if the stretch does not reach back to it. */
  public int indexOf(long id, int from) {
    long index = from - (events.get(from).id() - id);
    return index >= 0 && index < from && events.get((int) index).id() == id ? (int) index : -1;
  }

  /** The index of the event that is so many before the one at {@code from} in its run, or -1. */
  public int indexBack(int eventsBack, int from) {
    return indexOf(events.get(from).id() - eventsBack, from);
  }

  public Stretch part(int from, int to) {
    return new Stretch(first + from, events.subList(from, to));
  }
}
