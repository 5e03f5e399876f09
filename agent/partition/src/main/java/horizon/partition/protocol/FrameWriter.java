package horizon.partition.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Builds a frame out of numbers, bytes and text. No object is ever serialized. */
public final class FrameWriter {
  private ByteBuffer buffer = ByteBuffer.allocate(128);

  public FrameWriter putInt(int value) {
    roomFor(Integer.BYTES).putInt(value);
    return this;
  }

  public FrameWriter putLong(long value) {
    roomFor(Long.BYTES).putLong(value);
    return this;
  }

  public FrameWriter putDouble(double value) {
    roomFor(Double.BYTES).putDouble(value);
    return this;
  }

  public FrameWriter putBytes(byte[] bytes) {
    roomFor(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    return this;
  }

  public FrameWriter putText(String text) {
    return putBytes(text.getBytes(UTF_8));
  }

  public int size() {
    return buffer.position();
  }

  /** Returns the frame, and begins the next. */
  public byte[] take() {
    byte[] frame = Arrays.copyOf(buffer.array(), size());
    buffer.clear();
    return frame;
  }

  /** Reads what {@link #putBytes} wrote. */
  public static byte[] bytesFrom(ByteBuffer frame) {
    int length = frame.getInt();
    if (length < 0 || length > frame.remaining()) {
      throw new IllegalArgumentException("a frame is shorter than it says");
    }
    byte[] bytes = new byte[length];
    frame.get(bytes);
    return bytes;
  }

  /** Reads what {@link #putText} wrote. */
  public static String textFrom(ByteBuffer frame) {
    return new String(bytesFrom(frame), UTF_8);
  }

  private ByteBuffer roomFor(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }
}
