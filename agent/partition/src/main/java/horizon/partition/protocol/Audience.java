package horizon.partition.protocol;

import horizon.api.internal.Message;

/** What a JVM has told a neighbor, and has yet to. */
final class Audience {
  final int jvm;

  /** Whether this JVM has neighbors whose messages that one does not hear of. */
  final boolean missesSenders;

  private final int[] knownSenders;
  private final FrameWriter frame = new FrameWriter();
  private boolean hasMessages;
  private long sent;

  /** The look-ahead that it can still be relying on. */
  private double believed = Double.NEGATIVE_INFINITY;

  Audience(Topology topology, int speaker, int jvm) {
    this.jvm = jvm;
    knownSenders = topology.sendersKnownTo(jvm, speaker);
    missesSenders = knownSenders.length < topology.neighborsOf(speaker).length;
  }

  /** Adds a message for it, and returns its serial id. */
  long add(Message message) {
    Entries.put(frame, message);
    hasMessages = true;
    return ++sent;
  }

  /** An announcement need only precede the next look-ahead, since the last one covers its time. */
  void announce(int receiver, long serial, double time) {
    frame.putInt(Entries.INVALIDATION).putInt(receiver).putLong(serial).putDouble(time);
  }

  /** Notes that a message to this JVM has voided its look-ahead from {@code time}. */
  void voidedFrom(double time) {
    believed = Math.min(believed, time);
  }

  double believed() {
    return believed;
  }

  boolean isFull() {
    return frame.size() >= Entries.FULL_FRAME_BYTES;
  }

  boolean needs(double lookAhead) {
    return hasMessages || isFull() || lookAhead > believed;
  }

  /**
   * Ends the frame with a look-ahead, and returns it.
   *
   * @param received the messages that the look-ahead counts, by the JVM that sent them
   */
  byte[] tell(long activity, boolean last, double plain, double conditional, long[] received) {
    frame.putInt(Entries.LOOK_AHEAD).putLong(activity).putInt(last ? 1 : 0);
    frame.putDouble(plain).putDouble(conditional);
    for (int sender : knownSenders) {
      frame.putLong(received[sender]);
    }
    believed = conditional;
    hasMessages = false;
    return frame.take();
  }
}
