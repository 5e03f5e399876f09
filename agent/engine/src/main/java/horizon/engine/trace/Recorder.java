package horizon.engine.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Encodes the records of one run. The run's home thread writes them, and publishes the end of each,
 * so that the JVM's exit can take what is finished.
 */
public final class Recorder {
  private static final int LONGEST_TEXT = 4096;
  private static final int MOST_UNITS = 255;

  /** No record is longer. */
  private static final int RESERVE = 4 * LONGEST_TEXT;

  private static final int[] NO_UNITS = {};

  private final TraceFile file;
  private final int run;
  private final AtomicInteger finished = new AtomicInteger();
  private ByteBuffer buffer = ByteBuffer.allocate(2 * RESERVE);
  private int types;
  private long events;
  private long latestStart = Double.doubleToRawLongBits(Double.NaN) + 1;
  private long latestBegin;
  private long appendedAt = System.nanoTime();

  Recorder(TraceFile file, int run, String host, String sync, boolean isGuarded, int threads) {
    this.file = file;
    this.run = run;
    latestBegin = file.origin;
    buffer.put((byte) TraceFormat.RUN);
    putText(host);
    putText(sync);
    buffer.put((byte) (isGuarded ? 1 : 0));
    putNumber(threads);
    finished.set(buffer.position());
  }

  /** The id of the event that will be added next. */
  public long nextId() {
    return ((long) run << TraceFormat.RUN_SHIFT) + events + 1;
  }

  /** Returns its number within the run. */
  public int addType(String name, boolean isDeclared) {
    buffer.put((byte) TraceFormat.TYPE);
    putText(name);
    buffer.put((byte) (isDeclared ? 1 : 0));
    finish(appendedAt);
    return types++;
  }

  public void add(Entry event) {
    long start = Double.doubleToRawLongBits(event.start);
    long completion = Double.doubleToRawLongBits(event.completion);
    boolean isParentInRun = event.parent >>> TraceFormat.RUN_SHIFT == run;
    int flags =
        (start == latestStart ? TraceFormat.SAME_START : 0)
            | (completion == start ? TraceFormat.NO_DURATION : 0)
            | (event.ranAlone ? TraceFormat.ALONE : 0)
            | (isParentInRun ? TraceFormat.PARENT_IN_RUN : 0)
            | (!isParentInRun && event.parent != 0 ? TraceFormat.PARENT_ELSEWHERE : 0)
            | (event.waitedNanos != 0 ? TraceFormat.WAITED : 0);
    buffer.put((byte) (TraceFormat.EVENT | flags));
    putNumber(event.type);
    putUnits(event.units == null ? NO_UNITS : event.units);
    if (start != latestStart) {
      buffer.putLong(start);
    }
    if (completion != start) {
      buffer.putLong(completion);
    }
    if (event.parent != 0) {
      putNumber(isParentInRun ? nextId() - event.parent : event.parent);
    }
    long lead = event.beganAt - latestBegin;
    putNumber((lead << 1) ^ (lead >> 63));
    putNumber(event.nanos);
    if (event.waitedNanos != 0) {
      putNumber(event.waitedNanos);
    }
    putNumber(event.thread);
    latestStart = start;
    latestBegin = event.beganAt;
    events++;
    finish(event.beganAt + event.nanos);
  }

  public void end() {
    synchronized (file) {
      appendFinished();
      file.ended(this);
    }
  }

  /** The caller holds the file's lock. */
  void appendFinished() {
    int length = finished.getAcquire();
    file.append(run, buffer.array(), length);
  }

  private void finish(long now) {
    finished.setRelease(buffer.position());
    if (buffer.remaining() < RESERVE || now - appendedAt > TraceFile.FLUSH_NANOS) {
      startChunk();
    }
  }

  private void startChunk() {
    synchronized (file) {
      appendFinished();
      finished.set(0);
      // Only a long run gets the large buffer.
      boolean grows = buffer.capacity() < TraceFormat.LONGEST_CHUNK;
      buffer = grows ? ByteBuffer.allocate(TraceFormat.LONGEST_CHUNK) : buffer.clear();
    }
    appendedAt = System.nanoTime();
  }

  private void putUnits(int[] units) {
    int count = Math.min(units.length, MOST_UNITS);
    buffer.put((byte) count);
    for (int i = 0; i < count; i++) {
      buffer.putInt(units[i]);
    }
  }

  private void putText(String text) {
    byte[] bytes = text.substring(0, Math.min(text.length(), LONGEST_TEXT)).getBytes(UTF_8);
    putNumber(bytes.length);
    buffer.put(bytes);
  }

  private void putNumber(long number) {
    long rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      buffer.put((byte) (rest | 0x80));
    }
    buffer.put((byte) rest);
  }
}
