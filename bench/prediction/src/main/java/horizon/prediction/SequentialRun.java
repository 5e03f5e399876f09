package horizon.prediction;

import horizon.engine.predict.Kinds;
import horizon.wireless.network.EventType;
import horizon.wireless.network.Network;
import horizon.wireless.network.NodeModule;
import horizon.wireless.network.Payload;
import horizon.wireless.network.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Runs the routing model in order, with no host, and records what each event schedules. */
final class SequentialRun {
  private record Scheduled(
      Event event, EventType type, NodeModule unit, @Nullable Payload payload) {}

  private final Kinds kinds = new Kinds();
  private final Map<EventType, Integer> typeNumbers = new EnumMap<>(EventType.class);
  private final Queue<Scheduled> future =
      new PriorityQueue<>(Comparator.comparing(Scheduled::event));
  private @Nullable Event current;
  private long scheduled;

  SequentialRun(Scenario scenario) {
    Network.routing(scenario).start(this::schedule);
  }

  Kinds kinds() {
    return kinds;
  }

  /** Runs and returns the next events before a time in seconds. */
  List<Event> runUntil(double seconds) {
    List<Event> events = new ArrayList<>();
    while (!future.isEmpty() && future.element().event.time < seconds * 1e9) {
      Scheduled next = future.remove();
      current = next.event;
      events.add(next.event);
      next.unit.handle(next.type, next.event.time, next.payload, this::schedule);
    }
    return events;
  }

  private void schedule(EventType type, NodeModule unit, long delay, @Nullable Payload payload) {
    long now = current == null ? 0 : current.time;
    int typeNumber = typeNumbers.computeIfAbsent(type, unseen -> typeNumbers.size());
    // Unit 0 is Kind.NO_UNIT.
    var event = new Event(kinds.of(typeNumber, unit.id() + 1), now + delay, scheduled++);
    if (current != null) {
      current.successors.add(event);
    }
    future.add(new Scheduled(event, type, unit, payload));
  }
}
