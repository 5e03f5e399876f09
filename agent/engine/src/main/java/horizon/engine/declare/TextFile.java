package horizon.engine.declare;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import horizon.engine.report.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/** Reads a text file as people save them: in UTF-8, 16 or 32, with or without a byte-order mark. */
public final class TextFile {
  /** Stands where the bytes were not in the file's encoding, as in a legacy code page. */
  public static final char UNDECODABLE = '\uFFFD';

  private TextFile() {}

  /** Reads the file, which errors call a {@code kind}. */
  public static String read(String kind, String path, int mostBytes) throws BadInputException {
    byte[] bytes;
    try (InputStream in = new FileInputStream(path)) {
      bytes = in.readNBytes(mostBytes + 1);
    } catch (IOException e) {
      throw new BadInputException("cannot read the " + kind + " " + e.getMessage());
    }
    if (bytes.length > mostBytes) {
      throw new BadInputException(path + " is larger than the limit of " + mostBytes + " bytes");
    }
    // A mark is also left inside a file that was joined from two.
    return new String(bytes, charsetOf(bytes)).replace("\uFEFF", "");
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    // Without a mark, the zero half of an ASCII first character tells the byte order.
    if (bytes[0] == (byte) 0xFE || bytes[0] == 0) {
      return UTF_16BE;
    }
    return bytes[0] == (byte) 0xFF || bytes[1] == 0 ? UTF_16LE : UTF_8;
  }
}
