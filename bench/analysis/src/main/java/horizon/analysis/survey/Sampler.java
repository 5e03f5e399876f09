package horizon.analysis.survey;

import horizon.analysis.trace.TracedEvent;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps all of a short trace. Of a long one it keeps stretches at equal steps of processing time,
 * so that a few very costly events are not missed.
 */
final class Sampler {
  private static final int STRETCH_EVENTS = 16_384;
  private static final int MOST_STRETCHES = 20;

  /** With the trace's processing time before and after it. */
  private record Kept(Stretch stretch, double fromNanos, double toNanos) {
    boolean holdsMultipleOf(double step) {
      return step == 0 || Math.ceil(fromNanos / step) * step < toNanos;
    }
  }

  private final List<Kept> kept = new ArrayList<>();
  private List<TracedEvent> open = new ArrayList<>();
  private long closedEvents;
  private double closedNanos;
  private double nanos;
  private double step;

  void add(TracedEvent event) {
    open.add(event);
    // Even events that take no time must move on.
    nanos += (double) event.nanos() + 1;
    if (open.size() == STRETCH_EVENTS) {
      close();
    }
  }

  List<Stretch> end() {
    if (!open.isEmpty()) {
      close();
    }
    return kept.stream().map(Kept::stretch).toList();
  }

  private void close() {
    Kept closed = new Kept(new Stretch(closedEvents, open), closedNanos, nanos);
    if (closed.holdsMultipleOf(step)) {
      kept.add(closed);
    }
    closedEvents += open.size();
    closedNanos = nanos;
    open = new ArrayList<>();
    while (kept.size() > MOST_STRETCHES) {
      step = step == 0 ? 1.5 * nanos / MOST_STRETCHES : 2 * step;
      kept.removeIf(other -> !other.holdsMultipleOf(step));
    }
  }
}
