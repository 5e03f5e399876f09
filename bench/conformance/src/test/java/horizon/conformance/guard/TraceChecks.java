package horizon.conformance.guard;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.analysis.trace.TraceReader;
import horizon.analysis.trace.TracedEvent;
import horizon.conformance.jvm.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Holds a trace to what its run printed. */
public final class TraceChecks {
  private TraceChecks() {}

  public static List<TracedEvent> read(Path trace, boolean isCut) throws IOException {
    List<TracedEvent> events = new ArrayList<>();
    try (TraceReader reader = TraceReader.open(trace)) {
      for (TracedEvent event = reader.next(); event != null; event = reader.next()) {
        events.add(event);
      }
      assertThat(reader.isCut()).as("the trace is cut").isEqualTo(isCut);
    }
    return events;
  }

  /** Asserts that the trace has the order, parents and costs of a run of {@link Lineage}. */
  static void assertLineage(List<TracedEvent> events, Outcome run) {
    assertThat((long) events.size()).isEqualTo(run.stats().events());
    Map<Long, Integer> numbers = new HashMap<>();
    List<String> lines = new ArrayList<>();
    // The tests' binding of JiST adds an event of its own.
    for (TracedEvent event : events.stream().filter(TraceChecks::isModels).toList()) {
      numbers.put(event.id(), numbers.size() + 1);
      lines.add("event " + numbers.size() + " of " + numbers.getOrDefault(event.parent(), 0));
      assertThat(event.nanos()).isGreaterThanOrEqualTo(Lineage.NAP_NANOS);
      assertThat(event.run().host()).isEqualTo(run.stats().host());
    }
    assertThat(lines).hasSize(255).isSubsetOf(run.out().lines().toList());
    assertThat(events.stream().map(TracedEvent::start).toList()).isSorted().doesNotHaveDuplicates();
  }

  private static boolean isModels(TracedEvent event) {
    return event.type().name().startsWith("horizon.conformance.");
  }

  /** Whether two neighbours ran at once, on different threads. */
  static boolean showsOverlap(List<TracedEvent> events) {
    for (int i = 1; i < events.size(); i++) {
      TracedEvent first = events.get(i - 1);
      TracedEvent second = events.get(i);
      if (first.thread() != second.thread()
          && first.beganNanos() < second.beganNanos() + second.nanos()
          && second.beganNanos() < first.beganNanos() + first.nanos()) {
        return true;
      }
    }
    return false;
  }
}
