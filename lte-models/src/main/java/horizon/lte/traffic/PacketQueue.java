package horizon.lte.traffic;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * A base station's packets for one terminal. It cuts them to fit transport blocks, oldest first,
 * and sends again what was lost. A packet is delivered once all its bits are acknowledged.
 *
 * <p>Each {@link #send} must be answered by {@link #acknowledge} or {@link #requeue} with the same
 * number of bits, in the order of sending.
 */
public final class PacketQueue {
  private final DelayHistogram delays;
  private final Queue<Packet> waiting = new PriorityQueue<>();
  private final Queue<Segment> inFlight = new ArrayDeque<>();
  private long packetsOffered;
  private int waitingBits;
  private long offeredBits;
  private long deliveredBits;
  private long droppedBits;

  /** Creates a queue that adds each delivered packet's delay to {@code delays}. */
  public PacketQueue(DelayHistogram delays) {
    this.delays = delays;
  }

  /** Adds a packet that is no older than any before it. */
  public void offer(long arrivalMicros, int bits) {
    waiting.add(new Packet(packetsOffered++, arrivalMicros, bits));
    waitingBits += bits;
    offeredBits += bits;
  }

  /** Gives up the packets that arrived before the time and still have bits to send. */
  public void dropOlderThan(long micros) {
    while (!waiting.isEmpty() && oldestArrivalMicros() < micros) {
      Packet packet = waiting.remove();
      packet.dropped = true;
      waitingBits -= packet.unsentBits;
      droppedBits += packet.bits;
    }
  }

  public int waitingBits() {
    return waitingBits;
  }

  /** Some bits must be waiting. */
  public long oldestArrivalMicros() {
    return waiting.element().arrivalMicros;
  }

  /** Puts the oldest bits in flight: at most {@link #waitingBits}. */
  public void send(int bits) {
    waitingBits -= bits;
    for (int rest = bits; rest > 0; ) {
      Packet packet = waiting.element();
      int taken = Math.min(rest, packet.unsentBits);
      inFlight.add(new Segment(packet, taken));
      rest -= taken;
      packet.unsentBits -= taken;
      if (packet.unsentBits == 0) {
        waiting.remove();
      }
    }
  }

  /** Notes that the oldest bits in flight reached the terminal at the given time. */
  public void acknowledge(int bits, long receivedMicros) {
    for (int rest = bits; rest > 0; ) {
      Segment segment = inFlight.remove();
      Packet packet = segment.packet();
      rest -= segment.bits();
      packet.acknowledgedBits += segment.bits();
      if (packet.acknowledgedBits == packet.bits) {
        deliveredBits += packet.bits;
        delays.add(receivedMicros - packet.arrivalMicros);
      }
    }
  }

  /** Notes that the oldest bits in flight were lost, and queues them again. */
  public void requeue(int bits) {
    for (int rest = bits; rest > 0; ) {
      Segment segment = inFlight.remove();
      Packet packet = segment.packet();
      rest -= segment.bits();
      if (!packet.dropped) {
        if (packet.unsentBits == 0) {
          waiting.add(packet);
        }
        packet.unsentBits += segment.bits();
        waitingBits += segment.bits();
      }
    }
  }

  /** Counts the pending bits from the packets that are held, so a leak shows in the balance. */
  public BitCounts counts() {
    Set<Packet> held = new HashSet<>(waiting);
    inFlight.forEach(segment -> held.add(segment.packet()));
    long pendingBits = held.stream().filter(p -> !p.dropped).mapToLong(p -> p.bits).sum();
    return new BitCounts(offeredBits, deliveredBits, droppedBits, pendingBits);
  }

  private record Segment(Packet packet, int bits) {}

  private static final class Packet implements Comparable<Packet> {
    final long number;
    final long arrivalMicros;
    final int bits;
    int unsentBits;
    int acknowledgedBits;
    boolean dropped;

    Packet(long number, long arrivalMicros, int bits) {
      this.number = number;
      this.arrivalMicros = arrivalMicros;
      this.bits = bits;
      unsentBits = bits;
    }

    @Override
    public int compareTo(Packet other) {
      return Long.compare(number, other.number);
    }
  }
}
