package horizon.api.internal;

import java.util.Comparator;

/**
 * A message between two partitions. The natural order is the order of delivery.
 *
 * @param serial counts the sender's messages
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are handed on, never shared or compared.
public record Message(double time, int from, int to, long serial, byte[] bytes)
    implements Comparable<Message> {
  private static final Comparator<Message> ORDER =
      Comparator.comparingDouble(Message::time)
          .thenComparingInt(Message::to)
          .thenComparingInt(Message::from)
          .thenComparingLong(Message::serial);

  /** The earliest time of a message that is sent at {@code time}. It is always a later one. */
  public static double earliestAfter(double time, double leastDelay) {
    return Math.max(time + leastDelay, Math.nextUp(time));
  }

  @Override
  public int compareTo(Message other) {
    return ORDER.compare(this, other);
  }
}
