package horizon.wireless.network;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Runs a network with no simulator, in the order that {@link Scheduler} asks for. */
public final class PlainHost implements Scheduler {
  /** An event, and the one that scheduled it. */
  record Event(
      long time,
      long serial,
      EventType type,
      NodeModule unit,
      @Nullable Payload payload,
      long delay,
      @Nullable Event cause) {}

  private final Queue<Event> pending =
      new PriorityQueue<>(comparingLong(Event::time).thenComparingLong(Event::serial));
  private @Nullable Event current;
  private long scheduled;

  private PlainHost() {}

  public static Results run(Network network) {
    trace(network);
    return Results.of(network);
  }

  /** Runs the network, and returns its events in their order. */
  static List<Event> trace(Network network) {
    PlainHost host = new PlainHost();
    List<Event> events = new ArrayList<>();
    network.start(host);
    while (!host.pending.isEmpty()) {
      Event event = host.pending.remove();
      host.current = event;
      event.unit().handle(event.type(), event.time(), event.payload(), host);
      events.add(event);
    }
    return events;
  }

  @Override
  public void schedule(EventType type, NodeModule unit, long delay, @Nullable Payload payload) {
    long now = current == null ? 0 : current.time();
    pending.add(new Event(now + delay, scheduled++, type, unit, payload, delay, current));
  }
}
