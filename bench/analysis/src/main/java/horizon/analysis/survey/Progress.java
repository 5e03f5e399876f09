package horizon.analysis.survey;

import horizon.analysis.trace.TracedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The time that a trace has taken, against its count of events. The marks lie at the same counts in
 * every trace, so two runs of one model can be held against each other.
 */
public final class Progress {
  /** What recording adds between two events. It is no part of a run without a trace. */
  public static final double TRACING_NANOS = 60;

  private static final int MARKS_PER_DOUBLING = 32;

  private record Mark(long events, double handlerNanos, double loopNanos) {}

  private final List<Mark> marks = new ArrayList<>(List.of(new Mark(0, 0, 0)));
  private long events;
  private double handlerNanos;
  private double loopNanos;
  private long nextMark = 1;
  private long endedNanos;
  private @Nullable TracedEvent previous;

  void add(TracedEvent event) {
    // The time between two runs is the model's own. Runs on several threads each count in full.
    if (previous == null || previous.run().number() != event.run().number()) {
      endedNanos = event.beganNanos();
    }
    previous = event;
    loopNanos += (double) Math.max(0, event.endedNanos() - endedNanos) - TRACING_NANOS;
    endedNanos = Math.max(endedNanos, event.endedNanos());
    handlerNanos += (double) event.nanos();
    if (++events == nextMark) {
      mark();
      nextMark += Math.max(1, Long.highestOneBit(events) / MARKS_PER_DOUBLING);
    }
  }

  void mark() {
    Mark last = marks.get(marks.size() - 1);
    if (events > last.events()) {
      marks.add(new Mark(events, handlerNanos, Math.max(last.loopNanos() + 1, loopNanos)));
    }
  }

  /** The counts at which it has marks, from zero to that of all events. */
  public List<Long> counts() {
    return marks.stream().map(Mark::events).toList();
  }

  /** The processing time of the events between two counts. */
  public double handlerNanos(long from, long to) {
    return at(to, Mark::handlerNanos) - at(from, Mark::handlerNanos);
  }

  /** The wall-clock time that the host's loop took for them. */
  public double loopNanos(long from, long to) {
    return at(to, Mark::loopNanos) - at(from, Mark::loopNanos);
  }

  /** Beyond the end, events are taken to go on at their mean rate. */
  private double at(long count, ToDoubleFunction<Mark> quantity) {
    int after = 1;
    while (after < marks.size() - 1 && marks.get(after).events() < count) {
      after++;
    }
    Mark high = marks.get(after);
    Mark low = marks.get(count > high.events() ? 0 : after - 1);
    double share = (double) (count - low.events()) / (double) (high.events() - low.events());
    return (1 - share) * quantity.applyAsDouble(low) + share * quantity.applyAsDouble(high);
  }
}
