package horizon.partition.protocol;

import static horizon.api.internal.Message.earliestAfter;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** What a JVM has heard from a neighbor, and of it. */
final class Neighbor {
  private final double leastDelay;

  /** The JVMs whose messages to it are announced here, in rising order. */
  private final int[] senders;

  private final Invalidations[] bySender;
  private double plain = Double.NEGATIVE_INFINITY;
  private double conditional = Double.NEGATIVE_INFINITY;
  private boolean hasEnded;

  Neighbor(Topology topology, int observer, int jvm) {
    leastDelay = topology.groupDelay(jvm);
    senders = topology.sendersKnownTo(observer, jvm);
    bySender = new Invalidations[senders.length];
    Arrays.setAll(bySender, i -> new Invalidations());
  }

  /** Reads the entry that {@link Audience#tell} wrote. */
  void applyLookAhead(ByteBuffer frame) {
    hasEnded = frame.getInt() != 0;
    plain = frame.getDouble();
    conditional = frame.getDouble();
    for (Invalidations invalidations : bySender) {
      invalidations.countUpTo(frame.getLong());
    }
  }

  void invalidate(int sender, long serial, double time) {
    bySender[Arrays.binarySearch(senders, sender)].announce(serial, time);
  }

  /** The earliest that it can send once it has been given a message for {@code time}. */
  double earliestAnswerTo(double time) {
    return Math.max(plain, earliestAfter(time, leastDelay));
  }

  boolean delaysAnswerTo(double time) {
    return plain > earliestAfter(time, leastDelay);
  }

  /** Its look-ahead, less what the announced messages have voided. */
  double lookAhead() {
    double least = Math.max(plain, conditional);
    for (Invalidations invalidations : bySender) {
      least = Math.min(least, earliestAnswerTo(invalidations.earliest()));
    }
    return least;
  }

  boolean hasEnded() {
    return hasEnded;
  }
}
