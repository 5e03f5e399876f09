package horizon.api;

import horizon.api.internal.Message;
import org.jspecify.annotations.Nullable;

/**
 * A part of a model that shares nothing with the others but messages. Its methods are for its own
 * events and its {@link Receiver}. Times are absolute, in the model's unit.
 */
public final class Partition {
  /** The most bytes in a message, and in a partition's result. */
  public static final int MOST_BYTES = 1 << 20;

  /** Handles a partition's messages. It runs alone, with the clock at the message's time. */
  @FunctionalInterface
  public interface Receiver {
    void receive(int from, byte[] message);
  }

  private final int number;
  private final PostOffice office;
  private @Nullable Receiver receiver;
  private double plainUntil = Double.NEGATIVE_INFINITY;
  private double conditionalUntil = Double.NEGATIVE_INFINITY;
  private double receivedAt = Double.NEGATIVE_INFINITY;
  private long sent;

  Partition(int number, PostOffice office) {
    this.number = number;
    this.office = office;
  }

  /** Its place among all partitions, from 0. */
  public int number() {
    return number;
  }

  /** Sets what handles its messages. */
  public void onMessage(Receiver receiver) {
    Horizon.awaitTurn();
    this.receiver = receiver;
  }

  /**
   * Sends a copy of {@code message}, to be received at {@code time}. That follows the receiver's
   * own events of that time. Simultaneous messages go by their senders' numbers, and then in the
   * order of sending. A message for the end of the run or later is never received.
   *
   * <p>It counts as scheduling an event at that time. A time that breaks a look-ahead, or the
   * link's least delay, ends the run.
   *
   * @throws IllegalArgumentException if the two are not linked, the time is not later than now, or
   *     the message is longer than {@link #MOST_BYTES}
   */
  public void send(int to, double time, byte[] message) {
    Horizon.awaitTurn();
    double now = office.nowWhileRunning();
    double delay = office.layout().delay(number, to);
    if (Double.isNaN(delay)) {
      throw new IllegalArgumentException(this + " has no link to partition " + to);
    }
    if (!(time > now)) {
      throw new IllegalArgumentException(sending(now, to, time) + ", which is not later");
    }
    requireFits("a message", message);
    if (time < now + delay) {
      throw falseLookAhead(now, to, time, "their link's least delay is " + delay);
    }
    if (time < plainUntil) {
      throw falseLookAhead(now, to, time, "it had promised none before " + plainUntil);
    }
    if (time < conditionalUntil) {
      throw falseLookAhead(
          now,
          to,
          time,
          "it had promised none before " + conditionalUntil + " and has received nothing since");
    }
    // A clock that counts ticks shows a little less than the time of the message being answered.
    double stamp = Math.max(time, Message.earliestAfter(receivedAt, delay));
    office.post(new Message(stamp, number, to, sent++, message.clone()), now);
  }

  /** Promises: "whatever happens, I send no message for a time before this." */
  public void lookAhead(double time) {
    requireNumber(time);
    Horizon.inTurn(() -> plainUntil = Math.max(plainUntil, time));
  }

  /**
   * Promises: "unless I am sent something, I send no message for a time before this." The next
   * message that it receives voids the promise, so the {@link Receiver} should make a new one.
   */
  public void conditionalLookAhead(double time) {
    requireNumber(time);
    Horizon.inTurn(() -> conditionalUntil = Math.max(conditionalUntil, time));
  }

  @Override
  public String toString() {
    return "partition " + number;
  }

  double plainUntil() {
    return plainUntil;
  }

  double conditionalUntil() {
    return conditionalUntil;
  }

  void receive(Message message) {
    if (receiver == null) {
      throw office.fail(
          this + " has a message from partition " + message.from() + ", but no onMessage receiver");
    }
    conditionalUntil = Double.NEGATIVE_INFINITY;
    receivedAt = message.time();
    receiver.receive(message.from(), message.bytes());
  }

  void requireFits(String what, byte[] bytes) {
    if (bytes.length > MOST_BYTES) {
      throw new IllegalArgumentException(
          this + " has " + what + " of " + bytes.length + " bytes; the limit is " + MOST_BYTES);
    }
  }

  private RuntimeException falseLookAhead(double now, int to, double time, String promise) {
    return office.fail("false look-ahead: " + sending(now, to, time) + ", but " + promise);
  }

  private String sending(double now, int to, double time) {
    return "at time " + now + ", " + this + " sent partition " + to + " a message for " + time;
  }

  private void requireNumber(double time) {
    if (Double.isNaN(time)) {
      throw new IllegalArgumentException(this + " has a look-ahead that is not a number");
    }
  }
}
