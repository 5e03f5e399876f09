package horizon.partition.protocol;

import horizon.api.internal.Message;
import java.util.Set;

/** One JVM's side of a way to synchronize. No method waits. */
interface Protocol {
  /** The JVMs that it exchanges frames with. */
  Set<Integer> partners();

  /** Every message for an earlier time has come. It falls only when a message is sent. */
  double safeUntil();

  /** The JVM whose look-ahead ends there. */
  int limitedBy();

  /** Sends a message to another JVM, now or with the next frame. */
  void send(Message message, double now);

  /** Takes in a frame, and hands its messages to the group. */
  void receive(Network.Frame frame);

  /** Does what it can for the others, since the group has reached {@code time} and must wait. */
  void blockedAt(double time);

  /** Hears that the group goes on from {@code time}, and gives the time to wake it again. */
  double leaving(double time);

  /** Hears that the group has reached the run's end. */
  void end();

  /** Whether, after that, no more frames will come. */
  boolean isOver();
}
