package horizon.cli.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads any file, text or not, as lines, in bounded memory and losing no byte. */
final class LineReader implements Closeable {
  /** A longer line comes in pieces. */
  static final int MAX_LINE_BYTES = 1 << 20;

  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(MAX_LINE_BYTES).flip();
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private @Nullable Line current;
  private String previousText = "";
  private long number = 1;

  LineReader(Path file) throws IOException {
    channel = FileChannel.open(file);
    current = read();
  }

  /** The present line, or null at the end of the file. */
  @Nullable Line current() {
    return current;
  }

  /** The text of the line before the present one; empty at the start. */
  String previousText() {
    return previousText;
  }

  long number() {
    return number;
  }

  void advance() throws IOException {
    if (current != null && !current.ending().isEmpty()) {
      number++;
      previousText = current.text();
    }
    current = read();
  }

  /** Drops the present line from {@code index} on, and joins the next line to what is left. */
  void joinNextAt(int index) throws IOException {
    if (current != null) {
      Line head = new Line(current.text().substring(0, index), "", current.utf8());
      advance();
      current = current == null ? head : current.withText(head.text() + current.text());
    }
  }

  private @Nullable Line read() throws IOException {
    int length = 0;
    boolean ended = false;
    while (!ended && (length < buffer.remaining() || refill())) {
      ended = buffer.get(buffer.position() + length++) == '\n';
    }
    if (length == 0) {
      return null;
    }
    int start = buffer.position();
    buffer.position(start + length);
    String ending = "";
    if (ended) {
      ending = length > 1 && buffer.get(start + length - 2) == '\r' ? "\r\n" : "\n";
    }
    ByteBuffer bytes = buffer.slice(start, length - ending.length());
    try {
      return new Line(decoder.decode(bytes).toString(), ending, true);
    } catch (CharacterCodingException notUtf8) {
      return new Line(ISO_8859_1.decode(bytes.rewind()).toString(), ending, false);
    }
  }

  /** False at the end of the file, and when one line fills the buffer. */
  private boolean refill() throws IOException {
    int count = channel.read(buffer.compact());
    buffer.flip();
    return count > 0;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
