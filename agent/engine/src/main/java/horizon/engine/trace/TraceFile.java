package horizon.engine.trace;

import static java.nio.charset.StandardCharsets.US_ASCII;

import horizon.engine.report.BadInputException;
import horizon.engine.report.Messages;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** The one trace of a JVM, to which each of its runs appends chunks. */
public final class TraceFile {
  /** A crash loses what has been recorded for no longer than this, and one event's time. */
  static final long FLUSH_NANOS = 200_000_000;

  /** Wall-clock times count from this. */
  final long origin = System.nanoTime();

  private final DataOutputStream out;
  private final List<Recorder> going = new ArrayList<>();
  private int runs;
  private long flushedAt = origin;
  private boolean isClosed;

  public TraceFile(OutputStream sink) throws IOException {
    out = new DataOutputStream(new BufferedOutputStream(sink, TraceFormat.LONGEST_CHUNK));
    out.writeBytes(TraceFormat.MAGIC);
    out.writeShort(TraceFormat.VERSION);
    out.flush();
  }

  /** It replaces an earlier trace, and nothing else. */
  public static TraceFile at(String path) throws BadInputException {
    File file = new File(path);
    try {
      if (file.isFile() && file.length() > 0 && !isTrace(file)) {
        throw new BadInputException(
            "cannot write the trace to '"
                + path
                + "': that would overwrite a file of another kind.");
      }
      return new TraceFile(new FileOutputStream(file));
    } catch (IOException e) {
      throw new BadInputException("cannot write the trace: " + e.getMessage() + ".");
    }
  }

  private static boolean isTrace(File file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      String start = new String(in.readNBytes(TraceFormat.MAGIC.length()), US_ASCII);
      return start.equals(TraceFormat.MAGIC);
    }
  }

  public synchronized Recorder beginRun(String host, String sync, int flags, int threads) {
    Recorder recorder = new Recorder(this, ++runs, host, sync, flags, threads);
    going.add(recorder);
    return recorder;
  }

  synchronized void ended(Recorder recorder) {
    going.remove(recorder);
  }

  synchronized void append(int run, byte[] bytes, int length) {
    if (isClosed || length == 0) {
      return;
    }
    try {
      out.writeInt(run);
      out.writeInt(length);
      out.write(bytes, 0, length);
      // Thousands of short runs must not cost a system call each.
      if (System.nanoTime() - flushedAt > FLUSH_NANOS / 2) {
        flushedAt = System.nanoTime();
        out.flush();
      }
    } catch (IOException e) {
      giveUp(e);
    }
  }

  /** Takes the runs that are still going as far as they have got. */
  public synchronized void close() {
    for (Recorder recorder : going) {
      recorder.appendFinished();
    }
    if (isClosed) {
      return;
    }
    isClosed = true;
    try (out) {
      out.writeInt(TraceFormat.NO_RUN);
    } catch (IOException e) {
      giveUp(e);
    }
  }

  private void giveUp(IOException cause) {
    isClosed = true;
    Messages.say("the trace ends early, since it cannot be written: " + cause.getMessage() + ".");
  }
}
