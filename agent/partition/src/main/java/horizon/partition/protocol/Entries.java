package horizon.partition.protocol;

import horizon.api.internal.Message;
import java.nio.ByteBuffer;

/** A protocol's frame is a sequence of entries, each of which begins with one of these tags. */
final class Entries {
  static final int MESSAGE = 1;
  static final int INVALIDATION = 2;
  static final int LOOK_AHEAD = 3;
  static final int BARRIER = 4;

  /** A frame is sent once it is this long, so that none is much longer than one message. */
  static final int FULL_FRAME_BYTES = 1 << 16;

  private Entries() {}

  static void put(FrameWriter frame, Message message) {
    frame
        .putInt(MESSAGE)
        .putDouble(message.time())
        .putInt(message.from())
        .putInt(message.to())
        .putLong(message.serial())
        .putBytes(message.bytes());
  }

  /** Reads the rest of a message, after its tag. */
  static Message messageFrom(ByteBuffer frame) {
    return new Message(
        frame.getDouble(),
        frame.getInt(),
        frame.getInt(),
        frame.getLong(),
        FrameWriter.bytesFrom(frame));
  }

  static IllegalArgumentException unknown(int tag) {
    return new IllegalArgumentException("a frame has the unknown entry " + tag);
  }
}
