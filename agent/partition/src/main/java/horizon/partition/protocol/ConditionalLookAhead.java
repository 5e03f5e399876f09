package horizon.partition.protocol;

import static horizon.api.internal.Message.earliestAfter;

import horizon.api.internal.Group;
import horizon.api.internal.Message;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The protocol of Fu, Becker and Szczerbicka (their figure 4).
 *
 * <ol>
 *   <li>A JVM tells each neighbor its conditional look-ahead: "unless I get more messages than
 *       these, I send none for a time before this". It is safe until the least that it has been
 *       told.
 *   <li>The sender of a message announces it to every JVM that is a neighbor of both. For them, and
 *       for itself, the receiver's look-ahead is void from the message's time, until one comes that
 *       counts the message. None of them can have passed that time, since the sender's own
 *       look-ahead held them, and its next one follows the announcement.
 *   <li>In a line, a JVM also gets messages of which a neighbor hears nothing. These are for no
 *       earlier than its own safe time, and need the crossing time to reach that neighbor. The sum
 *       bounds what it promises.
 * </ol>
 *
 * <p>The paper keeps one serial id for each neighbor. Here there is one for each sender too, so
 * that an announcement can count at once, rather than as an event at its time.
 */
final class ConditionalLookAhead implements Protocol {
  private final Topology topology;
  private final int jvm;
  private final Group group;
  private final Network network;
  private final Activity activity;
  private final LookAheads own;
  private final Map<Integer, Neighbor> neighbors = new TreeMap<>();
  private final Map<Integer, Audience> audiences = new TreeMap<>();

  /** The messages that have come, by JVM. */
  private final long[] received;

  private double safeUntil = Double.NEGATIVE_INFINITY;
  private int limitedBy;
  private double pausedBefore = Double.NEGATIVE_INFINITY;

  ConditionalLookAhead(
      Topology topology, int jvm, Group group, Network network, Activity activity) {
    this.topology = topology;
    this.jvm = jvm;
    this.group = group;
    this.network = network;
    this.activity = activity;
    own = new LookAheads(topology, jvm, group);
    received = new long[topology.grouping().jvms()];
    for (int other : topology.neighborsOf(jvm)) {
      neighbors.put(other, new Neighbor(topology, jvm, other));
      audiences.put(other, new Audience(topology, jvm, other));
    }
    raiseSafeTime();
  }

  @Override
  public Set<Integer> partners() {
    return neighbors.keySet();
  }

  @Override
  public double safeUntil() {
    return safeUntil;
  }

  @Override
  public int limitedBy() {
    return limitedBy;
  }

  @Override
  public void send(Message message, double now) {
    int receiver = topology.grouping().jvmOf(message.to());
    long serial = Objects.requireNonNull(audiences.get(receiver)).add(message);
    Neighbor voided = neighbor(receiver);
    voided.invalidate(jvm, serial, message.time());
    safeUntil = Math.min(safeUntil, voided.earliestAnswerTo(message.time()));
    // Where no answer can come, no wake-up may be near to send the message.
    boolean isUrgent = voided.delaysAnswerTo(message.time());
    for (Audience audience : audiences.values()) {
      if (topology.areNeighbors(audience.jvm, receiver)) {
        audience.announce(receiver, serial, message.time());
      }
      isUrgent |= audience.isFull();
    }
    if (isUrgent) {
      publish(now);
    }
  }

  @Override
  public void receive(Network.Frame frame) {
    ByteBuffer body = frame.body();
    while (body.hasRemaining()) {
      int tag = body.getInt();
      switch (tag) {
        case Entries.MESSAGE -> accept(frame.from(), Entries.messageFrom(body));
        case Entries.INVALIDATION ->
            neighbor(body.getInt()).invalidate(frame.from(), body.getLong(), body.getDouble());
        case Entries.LOOK_AHEAD -> {
          activity.heard(body.getLong());
          neighbor(frame.from()).applyLookAhead(body);
        }
        default -> throw Entries.unknown(tag);
      }
    }
    raiseSafeTime();
  }

  private void accept(int sender, Message message) {
    group.accept(message);
    received[sender]++;
    for (Audience audience : audiences.values()) {
      audience.voidedFrom(earliestAfter(message.time(), topology.groupDelay(jvm)));
    }
  }

  /** A neighbor's look-ahead can fall, after news from afar. What was known to be safe stays so. */
  private void raiseSafeTime() {
    double least = Double.POSITIVE_INFINITY;
    for (Map.Entry<Integer, Neighbor> neighbor : neighbors.entrySet()) {
      double lookAhead = neighbor.getValue().lookAhead();
      if (lookAhead < least) {
        least = lookAhead;
        limitedBy = neighbor.getKey();
      }
    }
    safeUntil = Math.max(safeUntil, least);
  }

  @Override
  public void blockedAt(double time) {
    publish(time);
  }

  /**
   * A JVM that may run far past its own look-ahead pauses once on the way, to renew it. Otherwise
   * it and its neighbors would take turns rather than run together.
   */
  @Override
  public double leaving(double time) {
    publish(time);
    double goal = Math.min(safeUntil, topology.layout().end());
    double expiry = Double.POSITIVE_INFINITY;
    for (Audience audience : audiences.values()) {
      expiry = Math.min(expiry, audience.believed());
    }
    if (expiry >= goal || pausedBefore == goal) {
      return goal;
    }
    pausedBefore = goal;
    return Math.max(expiry, time / 2 + goal / 2);
  }

  private void publish(double now) {
    double plain = own.plain(now);
    double unheardOf =
        Math.max(
            safeUntil + topology.layout().crossingTime(),
            earliestAfter(safeUntil, topology.groupDelay(jvm)));
    for (Audience audience : audiences.values()) {
      double conditional = own.conditional(now, audience.jvm);
      if (audience.missesSenders) {
        conditional = Math.min(conditional, unheardOf);
      }
      conditional = Math.max(conditional, plain);
      if (audience.needs(conditional)) {
        network.send(
            audience.jvm, audience.tell(activity.count(), false, plain, conditional, received));
      }
    }
  }

  @Override
  public void end() {
    double never = Double.POSITIVE_INFINITY;
    for (Audience audience : audiences.values()) {
      network.send(audience.jvm, audience.tell(activity.count(), true, never, never, received));
    }
  }

  @Override
  public boolean isOver() {
    return neighbors.values().stream().allMatch(Neighbor::hasEnded);
  }

  private Neighbor neighbor(int other) {
    return Objects.requireNonNull(neighbors.get(other));
  }
}
