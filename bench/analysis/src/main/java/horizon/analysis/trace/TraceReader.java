package horizon.analysis.trace;

import static java.nio.charset.StandardCharsets.US_ASCII;

import horizon.engine.trace.TraceFormat;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a trace's events one by one, each run's in stock's order. */
public final class TraceReader implements Closeable {
  private static final int HEADER_BYTES = TraceFormat.MAGIC.length() + Short.BYTES;

  private final Path file;
  private final InputStream in;
  private final int version;
  private final Map<Integer, RunDecoder> runs = new HashMap<>();
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private int run;
  private long events;
  private boolean isAtEnd;
  private boolean isCut;

  private TraceReader(Path file, InputStream in, int version) {
    this.version = version;
    this.file = file;
    this.in = in;
  }

  public static TraceReader open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadTraceException(file + " is a folder, not a trace");
    }
    if (!Files.isReadable(file)) {
      throw new BadTraceException(
          Files.exists(file) ? "cannot read the trace " + file : "there is no trace " + file);
    }
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      return new TraceReader(file, in, versionOf(file, in.readNBytes(HEADER_BYTES)));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static int versionOf(Path file, byte[] header) throws BadTraceException {
    if (header.length < HEADER_BYTES
        || !new String(header, US_ASCII).startsWith(TraceFormat.MAGIC)) {
      throw new BadTraceException(
          file + " is not a trace; the agent writes one if it is given trace=FILE");
    }
    int version = ByteBuffer.wrap(header).getChar(TraceFormat.MAGIC.length());
    if (version < 1 || version > TraceFormat.VERSION) {
      throw new BadTraceException(
          "%s is a trace of version %d, and this release reads up to version %d; use a newer Horizon"
              .formatted(file, version, TraceFormat.VERSION));
    }
    return version;
  }

  /** Null at the end. */
  public @Nullable TracedEvent next() throws IOException {
    while (chunk.hasRemaining() || readChunk()) {
      try {
        TracedEvent event = readRecord();
        if (event != null) {
          events++;
          return event;
        }
      } catch (BufferUnderflowException e) {
        if (!isCut) {
          throw damaged();
        }
        chunk.position(chunk.limit());
      } catch (IllegalArgumentException e) {
        throw damaged();
      }
    }
    return null;
  }

  /** At the end: whether the file stops before the JVM's exit, as after a crash. */
  public boolean isCut() {
    return isCut;
  }

  private @Nullable TracedEvent readRecord() {
    RunDecoder decoder = runs.get(run);
    if (decoder != null) {
      return decoder.read(chunk);
    }
    runs.put(run, new RunDecoder(version, run, chunk));
    return null;
  }

  private boolean readChunk() throws IOException {
    if (isAtEnd) {
      return false;
    }
    ByteBuffer head = ByteBuffer.wrap(in.readNBytes(2 * Integer.BYTES));
    if (head.limit() < 2 * Integer.BYTES || head.getInt(0) == TraceFormat.NO_RUN) {
      // A machine that crashes can leave zeros behind what was written.
      isCut = head.limit() != Integer.BYTES || head.getInt(0) != TraceFormat.NO_RUN;
      isAtEnd = true;
      return false;
    }
    run = head.getInt();
    int length = head.getInt();
    if (run < 0 || length <= 0 || length > TraceFormat.LONGEST_CHUNK) {
      throw damaged();
    }
    chunk = ByteBuffer.wrap(in.readNBytes(length));
    isCut = chunk.limit() < length;
    isAtEnd = isCut;
    return chunk.hasRemaining();
  }

  private BadTraceException damaged() {
    return new BadTraceException("the trace " + file + " is damaged after " + events + " events");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
