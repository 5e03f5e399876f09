package horizon.analysis.survey;

import horizon.analysis.trace.BadTraceException;
import horizon.analysis.trace.TraceReader;
import horizon.analysis.trace.TracedEvent;
import horizon.analysis.trace.TracedEvent.EventType;
import horizon.analysis.trace.TracedRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that is kept of one trace. It has at least one event. */
public final class Survey {
  private final TracedRun firstRun;
  private final long firstBeganNanos;
  private final Map<String, TypeSummary> types = new HashMap<>();
  private final CostHistogram costs = new CostHistogram();
  private final Concurrency concurrency = new Concurrency();
  private final Progress progress = new Progress();
  private List<Stretch> sample = List.of();
  private long events;
  private long eventsInOrder;
  private int runs;
  private long lastEndedNanos;
  private boolean isCut;

  private Survey(TracedEvent first) {
    firstRun = first.run();
    firstBeganNanos = first.beganNanos();
  }

  public static Survey of(Path trace) throws IOException {
    try (TraceReader reader = TraceReader.open(trace)) {
      TracedEvent event = reader.next();
      if (event == null) {
        throw new BadTraceException("the trace " + trace + " holds no events");
      }
      var survey = new Survey(event);
      var sampler = new Sampler();
      var parents = new Parents();
      for (; event != null; event = reader.next()) {
        parents.add(event, survey.add(event));
        sampler.add(event);
      }
      survey.concurrency.end();
      survey.progress.mark();
      survey.sample = sampler.end();
      survey.isCut = reader.isCut();
      return survey;
    }
  }

  private TypeSummary add(TracedEvent event) {
    EventType type = event.type();
    TypeSummary summary = types.computeIfAbsent(type.name(), name -> new TypeSummary(type));
    summary.add(event);
    costs.add(event.nanos());
    concurrency.add(event);
    progress.add(event);
    events++;
    eventsInOrder += event.ranInOrder() ? 1 : 0;
    runs = Math.max(runs, event.run().number());
    lastEndedNanos = Math.max(lastEndedNanos, event.endedNanos());
    return summary;
  }

  public TracedRun firstRun() {
    return firstRun;
  }

  public int runs() {
    return runs;
  }

  public long events() {
    return events;
  }

  /** Whether most of its events went through the engine, which sees what they wait for. */
  public boolean isParallel() {
    return eventsInOrder < events / 2;
  }

  public double handlerNanos() {
    return progress.handlerNanos(0, events);
  }

  public double loopNanos() {
    return progress.loopNanos(0, events);
  }

  /** From the agent's start to the end of the last event. */
  public long elapsedNanos() {
    return lastEndedNanos;
  }

  public long firstBeganNanos() {
    return firstBeganNanos;
  }

  public boolean isCut() {
    return isCut;
  }

  /** The one that takes most time first. */
  public List<TypeSummary> types() {
    return types.values().stream()
        .sorted(
            Comparator.comparingLong(TypeSummary::nanos)
                .reversed()
                .thenComparing(summary -> summary.type().name()))
        .toList();
  }

  public CostHistogram costs() {
    return costs;
  }

  public Concurrency concurrency() {
    return concurrency;
  }

  public Progress progress() {
    return progress;
  }

  public List<Stretch> sample() {
    return sample;
  }
}
