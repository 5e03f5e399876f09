package horizon.engine.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Writes the format's numbers and texts into an array that has room for them. */
final class Encoder {
  static final int LONGEST_TEXT = 1024;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final int MOST_KEYS = 255;

  final byte[] bytes;
  int length;

  Encoder(int capacity) {
    bytes = new byte[capacity];
  }

  void putByte(int value) {
    bytes[length++] = (byte) value;
  }

  void putLong(long value) {
    LONGS.set(bytes, length, value);
    length += Long.BYTES;
  }

  void putKeys(int[] keys) {
    int count = Math.min(keys.length, MOST_KEYS);
    putByte(count);
    for (int i = 0; i < count; i++) {
      INTS.set(bytes, length, keys[i]);
      length += Integer.BYTES;
    }
  }

  void putText(String text) {
    byte[] encoded = text.substring(0, Math.min(text.length(), LONGEST_TEXT)).getBytes(UTF_8);
    putNumber(encoded.length);
    System.arraycopy(encoded, 0, bytes, length, encoded.length);
    length += encoded.length;
  }

  void putNumber(long number) {
    int at = length;
    long rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[at++] = (byte) (rest | 0x80);
    }
    bytes[at] = (byte) rest;
    length = at + 1;
  }
}
