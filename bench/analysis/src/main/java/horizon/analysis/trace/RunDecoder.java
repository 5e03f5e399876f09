package horizon.analysis.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import horizon.analysis.trace.TracedEvent.EventType;
import horizon.engine.trace.TraceFormat;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the records of one run. It throws {@link BufferUnderflowException} where one is cut, and
 * {@link IllegalArgumentException} where one makes no sense.
 */
final class RunDecoder {
  private static final int EVENT_FLAGS = 2 * TraceFormat.WAITED - 1;

  private final TracedRun run;
  private final List<EventType> types = new ArrayList<>();
  private long id;
  private double start;
  private long beganNanos;

  /** Reads the record that every run begins with. */
  RunDecoder(int number, ByteBuffer bytes) {
    require(bytes.get() == TraceFormat.RUN);
    run = new TracedRun(number, text(bytes), text(bytes), bytes.get() != 0, count(bytes));
    id = (long) number << TraceFormat.RUN_SHIFT;
  }

  /** Reads one record, and returns null if that is no event. */
  @Nullable TracedEvent read(ByteBuffer bytes) {
    int tag = Byte.toUnsignedInt(bytes.get());
    if (tag == TraceFormat.TYPE) {
      types.add(new EventType(text(bytes), bytes.get() != 0));
      return null;
    }
    require((tag & ~EVENT_FLAGS) == TraceFormat.EVENT);
    int type = count(bytes);
    require(type < types.size());
    List<Integer> units = units(bytes);
    id++;
    start = has(tag, TraceFormat.SAME_START) ? start : bytes.getDouble();
    double completion = has(tag, TraceFormat.NO_DURATION) ? start : bytes.getDouble();
    long parent = parent(tag, bytes);
    long lead = number(bytes);
    beganNanos += (lead >>> 1) ^ -(lead & 1);
    long nanos = number(bytes);
    long waited = has(tag, TraceFormat.WAITED) ? number(bytes) : 0;
    return new TracedEvent(
        run,
        id,
        parent,
        Objects.requireNonNull(types.get(type)),
        units,
        start,
        completion,
        beganNanos,
        nanos,
        waited,
        count(bytes),
        has(tag, TraceFormat.ALONE));
  }

  private long parent(int tag, ByteBuffer bytes) {
    if (has(tag, TraceFormat.PARENT_IN_RUN)) {
      return id - number(bytes);
    }
    return has(tag, TraceFormat.PARENT_ELSEWHERE) ? number(bytes) : 0;
  }

  private static boolean has(int tag, int flag) {
    return (tag & flag) != 0;
  }

  private static List<Integer> units(ByteBuffer bytes) {
    Integer[] units = new Integer[Byte.toUnsignedInt(bytes.get())];
    for (int i = 0; i < units.length; i++) {
      units[i] = bytes.getInt();
    }
    return List.of(units);
  }

  private static String text(ByteBuffer bytes) {
    int length = count(bytes);
    require(length < TraceFormat.LONGEST_CHUNK);
    byte[] encoded = new byte[length];
    bytes.get(encoded);
    return new String(encoded, UTF_8);
  }

  private static int count(ByteBuffer bytes) {
    long number = number(bytes);
    require(number >= 0 && number <= Integer.MAX_VALUE);
    return (int) number;
  }

  private static long number(ByteBuffer bytes) {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < Long.SIZE);
      byte next = bytes.get();
      number |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }

  private static void require(boolean isSound) {
    if (!isSound) {
      throw new IllegalArgumentException();
    }
  }
}
