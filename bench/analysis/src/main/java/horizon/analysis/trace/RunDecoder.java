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
  /** Over ten years. Sums of such times cannot overflow at once. */
  private static final long LONGEST_NANOS = 1L << 59;

  private final int version;
  private final TracedRun run;
  private final List<EventType> types = new ArrayList<>();
  private final List<TracedSite> sites = new ArrayList<>();
  private long id;
  private double start;
  private long beganNanos;

  /** Reads the record that every run begins with. */
  RunDecoder(int version, int number, ByteBuffer bytes) {
    this.version = version;
    require(bytes.get() == TraceFormat.RUN);
    String host = text(bytes);
    String sync = text(bytes);
    int flags = bytes.get();
    boolean isGuarded = has(flags, TraceFormat.GUARDED);
    // Version 1 does not say, but only the guard's absence from a parallel run tells it.
    boolean isChecked =
        version == 1
            ? isGuarded || sync.equals("sequential")
            : !has(flags, TraceFormat.ISOLATION_DECLARED);
    run = new TracedRun(number, host, sync, isGuarded, isChecked, count(bytes));
    id = (long) number << TraceFormat.RUN_SHIFT;
  }

  /** Reads one record, and returns null if that is no event. */
  @Nullable TracedEvent read(ByteBuffer bytes) {
    int tag = Byte.toUnsignedInt(bytes.get());
    if (tag == TraceFormat.TYPE) {
      types.add(type(bytes));
      return null;
    }
    if (tag == TraceFormat.SITE) {
      sites.add(site(bytes));
      return null;
    }
    require(has(tag, TraceFormat.EVENT));
    int type = count(bytes);
    require(type < types.size());
    List<Integer> units = keys(bytes);
    id++;
    start = has(tag, TraceFormat.SAME_START) ? start : bytes.getDouble();
    double completion = has(tag, TraceFormat.NO_DURATION) ? start : bytes.getDouble();
    long parent = parent(tag, bytes);
    long lead = number(bytes);
    beganNanos += (lead >>> 1) ^ -(lead & 1);
    long nanos = number(bytes);
    long waited = has(tag, TraceFormat.WAITED) ? number(bytes) : 0;
    require(nanos >= 0 && nanos < LONGEST_NANOS && Math.abs(beganNanos) < LONGEST_NANOS);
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
        has(tag, TraceFormat.ALONE),
        has(tag, TraceFormat.DETAILED) ? details(bytes) : EventDetails.NONE);
  }

  private EventType type(ByteBuffer bytes) {
    String name = text(bytes);
    int flags = bytes.get();
    List<String> candidates = new ArrayList<>();
    for (int left = version == 1 ? 0 : count(bytes); left > 0; left--) {
      candidates.add(text(bytes));
    }
    return new EventType(
        name,
        has(flags, TraceFormat.DECLARED),
        has(flags, TraceFormat.NEVER_CUTS_IN),
        !has(flags, TraceFormat.UNGUARDABLE),
        List.copyOf(candidates));
  }

  private static TracedSite site(ByteBuffer bytes) {
    int kind = count(bytes);
    TracedSite.Kind[] kinds = TracedSite.Kind.values();
    require(kind < kinds.length);
    return new TracedSite(
        kinds[kind], text(bytes), text(bytes), text(bytes), text(bytes), count(bytes));
  }

  private EventDetails details(ByteBuffer bytes) {
    int flags = bytes.get();
    TracedSite stall = has(flags, TraceFormat.STALL) ? knownSite(bytes) : null;
    long stallOffset = stall == null ? 0 : number(bytes);
    var dependencies =
        new EventDetails.Dependency
            [has(flags, TraceFormat.DEPENDENCIES) ? Byte.toUnsignedInt(bytes.get()) : 0];
    for (int i = 0; i < dependencies.length; i++) {
      dependencies[i] = new EventDetails.Dependency(count(bytes), knownSite(bytes), number(bytes));
      require(dependencies[i].eventsBack() > 0);
    }
    return new EventDetails(
        has(flags, TraceFormat.EXCLUSIVE),
        stall,
        stallOffset,
        List.of(dependencies),
        has(flags, TraceFormat.CANDIDATES) ? keys(bytes) : List.of(),
        has(flags, TraceFormat.HOLD) ? bytes.getDouble() : Double.NaN);
  }

  private TracedSite knownSite(ByteBuffer bytes) {
    int number = count(bytes);
    require(number < sites.size());
    return sites.get(number);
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

  private static List<Integer> keys(ByteBuffer bytes) {
    Integer[] keys = new Integer[Byte.toUnsignedInt(bytes.get())];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = bytes.getInt();
    }
    return List.of(keys);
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
