package horizon.cli.launch;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Gives every run the same input, by recording it. The source is read only as far as a run asks,
 * since it may be a pipe that never closes.
 */
public final class SharedInput implements Closeable {
  private static final int CHUNK_BYTES = 1 << 16;

  private final InputStream source;
  private final FileChannel recording;
  private boolean exhausted;

  public SharedInput(InputStream source, Path file) throws IOException {
    this.source = source;
    recording =
        FileChannel.open(
            file, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  /** Writes the input from its start to {@code run}, in the background. */
  public void feed(OutputStream run) {
    var feeder = new Thread(() -> copyTo(run), "standard input");
    feeder.setDaemon(true);
    feeder.start();
  }

  private void copyTo(OutputStream run) {
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES);
    try (run) {
      // An earlier run's feeder may still wait for the source, so a replay must not need the lock.
      for (long position = 0; position < recording.size() || recordBeyond(position); ) {
        int count = recording.read(chunk.clear(), position);
        run.write(chunk.array(), 0, count);
        run.flush();
        position += count;
      }
    } catch (IOException ignored) {
      // The run has ended without reading all of its input.
    }
  }

  private synchronized boolean recordBeyond(long position) throws IOException {
    if (position == recording.size() && !exhausted) {
      byte[] bytes = new byte[CHUNK_BYTES];
      int count = source.read(bytes);
      exhausted = count < 0;
      ByteBuffer chunk = ByteBuffer.wrap(bytes, 0, Math.max(count, 0));
      while (chunk.hasRemaining()) {
        recording.write(chunk);
      }
    }
    return position < recording.size();
  }

  @Override
  public void close() throws IOException {
    recording.close();
  }
}
