package horizon.runner;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Points a class's calls of {@link System#exit} at {@link ModelRun#exit}. Only the constant pool
 * changes, so the code stays as the agent knows it.
 */
final class ExitPatch {
  private static final int COUNT_AT = 8;
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int METHOD = 10;

  /** By tag: the bytes that follow it, where that is fixed. */
  private static final int[] SIZES = {
    0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private static final byte[] TARGET =
      ModelRun.class.getName().replace('.', '/').getBytes(US_ASCII);

  private final ByteBuffer file;

  /** Where each constant begins, after its tag. */
  private final int[] starts;

  private final List<Integer> methods = new ArrayList<>();
  private int poolEnd = COUNT_AT + Short.BYTES;

  private ExitPatch(byte[] bytes) {
    file = ByteBuffer.wrap(bytes);
    starts = new int[file.getChar(COUNT_AT)];
    int index = 1;
    while (index < starts.length) {
      int tag = bytes[poolEnd];
      starts[index] = poolEnd + 1;
      if (tag == METHOD) {
        methods.add(starts[index]);
      }
      poolEnd += 1 + SIZES[tag] + (tag == UTF8 ? file.getChar(poolEnd + 1) : 0);
      index += tag == LONG || tag == DOUBLE ? 2 : 1;
    }
  }

  static byte[] apply(byte[] bytes) {
    try {
      return new ExitPatch(bytes).patched();
    } catch (IndexOutOfBoundsException malformed) {
      // The JVM will say what is wrong with it.
      return bytes;
    }
  }

  private byte[] patched() {
    boolean exits = false;
    for (int method : methods) {
      if (starts.length + 2 <= Character.MAX_VALUE
          && nameAt(method).equals("java/lang/System")
          && nameAt(method + Short.BYTES).equals("exit")) {
        file.putChar(method, (char) (starts.length + 1));
        exits = true;
      }
    }
    if (!exits) {
      return file.array();
    }
    return ByteBuffer.allocate(file.capacity() + 6 + TARGET.length)
        .put(file.array(), 0, poolEnd)
        .put((byte) UTF8)
        .putChar((char) TARGET.length)
        .put(TARGET)
        .put((byte) CLASS)
        .putChar((char) starts.length)
        .put(file.array(), poolEnd, file.capacity() - poolEnd)
        .putChar(COUNT_AT, (char) (starts.length + 2))
        .array();
  }

  /** The name of the class or member whose index lies at that position. */
  private String nameAt(int position) {
    int text = starts[file.getChar(starts[file.getChar(position)])];
    return new String(file.array(), text + Short.BYTES, file.getChar(text), US_ASCII);
  }
}
