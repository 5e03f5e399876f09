package horizon.api;

import horizon.api.internal.Group;
import horizon.api.internal.Layout;
import horizon.api.internal.Message;
import horizon.api.internal.Peers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Delivers the messages of one JVM's partitions, in events of its own: the wake-ups. One is always
 * scheduled no later than the first message that could still come, so the host never runs past it.
 *
 * <p>When wake-ups happen depends on the other JVMs' pace. But each follows all events of its time
 * and changes nothing unless a message is due, so the model cannot tell.
 *
 * <p>Only the oldest event uses it, so the engine orders every access.
 */
final class PostOffice implements Group {
  private final PartitionHost host;
  private final Peers peers;
  private final List<Partition> local = new ArrayList<>();
  private final Map<Integer, Partition> byNumber = new HashMap<>();
  private final PriorityQueue<Message> inbox = new PriorityQueue<>();

  /**
   * The times of the scheduled wake-ups, earliest first. A wake-up takes the first, since a host
   * that rounds two of them to one tick may run them in either order.
   */
  private final Deque<Double> wakeUps = new ArrayDeque<>();

  private @Nullable Layout layout;
  private @Nullable String failure;

  /** A message for an earlier time than this is too late. */
  private double openFrom = Double.NEGATIVE_INFINITY;

  private boolean reachedEnd;
  private boolean finished;

  PostOffice(int count, PartitionHost host, Peers peers) {
    this.host = host;
    this.peers = peers;
    for (int number = 0; number < count; number++) {
      if (peers.isLocal(number)) {
        Partition partition = new Partition(number, this);
        local.add(partition);
        byNumber.put(number, partition);
      }
    }
  }

  List<Partition> local() {
    return List.copyOf(local);
  }

  Layout layout() {
    if (layout == null) {
      throw new IllegalStateException("Partitions.start() has not been called");
    }
    return layout;
  }

  void requireUnstarted() {
    if (layout != null) {
      throw new IllegalStateException("Partitions.start() has already been called");
    }
  }

  double nowWhileRunning() {
    if (reachedEnd) {
      throw new IllegalStateException("the partitions' run has ended");
    }
    return host.now();
  }

  void start(Layout given) {
    Horizon.awaitTurn();
    requireUnstarted();
    double now = host.now();
    if (given.end() < now) {
      throw new IllegalArgumentException("the run's end, " + given.end() + ", is before " + now);
    }
    layout = given;
    peers.join(given, this);
    wakeBy(now);
  }

  void post(Message message, double now) {
    if (message.time() >= layout().end()) {
      return;
    }
    if (byNumber.containsKey(message.to())) {
      inbox.add(message);
      wakeBy(message.time());
    } else {
      wakeBy(peers.send(message, now));
    }
  }

  private void wakeBy(double latest) {
    double time = Math.min(latest, layout().end());
    if (wakeUps.isEmpty() || time < wakeUps.getFirst()) {
      wakeUps.addFirst(time);
      host.runLast(time, this::wakeUp);
    }
  }

  private void wakeUp() {
    Horizon.runAlone();
    double time = wakeUps.removeFirst();
    openFrom = Math.max(openFrom, time);
    if (time >= layout().end()) {
      reachedEnd = true;
      host.stop();
      return;
    }
    try {
      deliverUpTo(time);
    } catch (Throwable thrown) {
      failFor("delivering the messages for time " + time, thrown);
      throw thrown;
    }
  }

  private void deliverUpTo(double time) {
    peers.awaitMessagesUpTo(time);
    openFrom = Math.nextUp(time);
    boolean delivers = earliestMessage() <= time;
    while (earliestMessage() <= time) {
      Message due = inbox.remove();
      partition(due.to()).receive(due);
    }
    wakeBy(Math.min(peers.nextWakeUp(time, delivers), earliestMessage()));
  }

  List<byte[]> finish(Function<Partition, byte[]> resultOf) {
    Horizon.awaitTurn();
    double end = layout().end();
    if (finished) {
      throw new IllegalStateException("Partitions.finish() has already been called");
    }
    finished = true;
    if (failure != null) {
      // DESMO-J, for one, keeps an event's exception from its caller.
      throw new IllegalStateException(failure);
    }
    if (!reachedEnd) {
      throw fail(
          "the simulator of "
              + local.get(0)
              + " stopped at time "
              + host.now()
              + ", before the run's end at "
              + end);
    }
    try {
      return List.copyOf(peers.finish(resultsBy(resultOf)));
    } catch (Throwable thrown) {
      failFor("gathering the results", thrown);
      throw thrown;
    }
  }

  private List<byte[]> resultsBy(Function<Partition, byte[]> resultOf) {
    List<byte[]> results = new ArrayList<>();
    for (Partition partition : local) {
      byte[] result = resultOf.apply(partition);
      partition.requireFits("a result", result);
      results.add(result.clone());
    }
    return results;
  }

  /** A model that caught the exception and went on would keep the other JVMs waiting. */
  private void failFor(String activity, Throwable thrown) {
    String cause = "the JVM of " + local.get(0) + " failed in " + activity + ": " + thrown;
    failure = failure == null ? cause : failure;
    peers.fail(cause, thrown);
  }

  /** Ends the run in every JVM. Where there is only this one, the caller throws the result. */
  RuntimeException fail(String cause) {
    failure = failure == null ? cause : failure;
    peers.fail(cause);
    return new IllegalStateException(cause);
  }

  @Override
  public void accept(Message message) {
    if (message.time() < openFrom) {
      // The senders have checked every other look-ahead.
      throw fail(
          "false look-ahead: partition "
              + message.from()
              + " sent partition "
              + message.to()
              + " a message for time "
              + message.time()
              + ", which that had passed. News crossed a partition in less than the crossing time, "
              + layout().crossingTime());
    }
    inbox.add(message);
  }

  @Override
  public double earliestMessage() {
    return inbox.isEmpty() ? Double.POSITIVE_INFINITY : inbox.element().time();
  }

  @Override
  public double lookAhead(int partition) {
    return partition(partition).plainUntil();
  }

  @Override
  public double conditionalLookAhead(int partition) {
    return partition(partition).conditionalUntil();
  }

  private Partition partition(int number) {
    return Objects.requireNonNull(byNumber.get(number));
  }
}
