package horizon.engine.profile;

import static java.nio.charset.StandardCharsets.US_ASCII;

import horizon.engine.report.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The file of the {@code profile} option: a signature, the format's version, the program's name,
 * the {@link Profile}, and a CRC-32 of those two.
 */
public final class ProfileFile {
  private static final byte[] SIGNATURE = "HORIZON PROFILE\n".getBytes(US_ASCII);
  private static final int FORMAT_VERSION = 1;
  private static final int MOST_LINKS = 40;
  private static final int MOST_BYTES = 256 << 20;

  /** The file is not one to use or to replace. The message says why, after "it". */
  static final class UnusableException extends Exception {
    private static final long serialVersionUID = 1;

    UnusableException(String why) {
      super(why);
    }
  }

  private final Path file;
  private final String program;

  private ProfileFile(Path file, String program) {
    this.file = file;
    this.program = program;
  }

  /**
   * Refuses now a path that could not be written at the end of a long run.
   *
   * @param command the JVM's main class or jar, and its arguments
   */
  public static ProfileFile at(String path, String command) throws BadInputException {
    String problem;
    try {
      Path file = Path.of(path).toAbsolutePath();
      // A link stays, and its target is replaced.
      for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(file); links++) {
        file = file.resolveSibling(Files.readSymbolicLink(file));
      }
      if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
        problem = Files.isDirectory(file) ? "it is a folder" : "it is not a plain file";
      } else if (file.getParent() == null || !Files.isDirectory(file.getParent())) {
        problem = "there is no folder " + file.getParent();
      } else {
        return new ProfileFile(file, programOf(command));
      }
    } catch (InvalidPathException | IOException e) {
      problem = e.getMessage();
    }
    throw new BadInputException("cannot keep a profile in '" + path + "': " + problem + ".");
  }

  /** A jar's name changes with its version, and a test runner's with each run. */
  private static String programOf(String command) {
    int space = command.indexOf(' ');
    String first = space < 0 ? command : command.substring(0, space);
    return first.endsWith(".jar") || first.contains("/") || first.contains("\\") ? "" : first;
  }

  /** Returns null if there is no file yet, or an empty one. */
  @Nullable Profile read() throws UnusableException {
    try {
      if (!Files.exists(file) || Files.size(file) == 0) {
        return null;
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(checkedContents()));
      String writer = in.readUTF();
      if (!writer.equals(program) && !writer.isEmpty() && !program.isEmpty()) {
        throw new UnusableException("belongs to another model, " + writer);
      }
      return Profile.read(in);
    } catch (IOException e) {
      throw new UnusableException(Files.isReadable(file) ? "is damaged" : "cannot be read");
    }
  }

  /** Returns what lies between the version and the checksum. */
  private byte[] checkedContents() throws IOException, UnusableException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      if (!Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
        throw new UnusableException("is damaged, or is not a profile");
      }
      int version = new DataInputStream(in).readInt();
      if (version != FORMAT_VERSION) {
        throw new UnusableException(
            "has format " + version + ", and this release reads " + FORMAT_VERSION);
      }
      byte[] rest = in.available() > MOST_BYTES ? new byte[0] : in.readAllBytes();
      int end = rest.length - Integer.BYTES;
      if (end < 0 || ByteBuffer.wrap(rest).getInt(end) != checksum(rest, end)) {
        throw new UnusableException("is damaged");
      }
      return Arrays.copyOf(rest, end);
    }
  }

  /**
   * Replaces the file in one step, so that a reader finds the old profile or the new. One that is
   * read-only stays.
   */
  void write(Profile profile) throws IOException, UnusableException {
    // Something else may have been put there since it was read.
    read();
    Set<PosixFilePermission> permissions = permissions();
    boolean isReadOnly =
        permissions != null
            ? !permissions.contains(PosixFilePermission.OWNER_WRITE)
            : Files.exists(file) && !Files.isWritable(file);
    if (isReadOnly) {
      return;
    }
    ByteArrayOutputStream contents = new ByteArrayOutputStream();
    DataOutputStream data = new DataOutputStream(contents);
    data.writeUTF(program);
    synchronized (profile) {
      profile.write(data);
    }
    data.writeInt(checksum(contents.toByteArray(), contents.size()));
    Path draft =
        file.resolveSibling(
            ".horizon-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    try {
      try (FileOutputStream out = new FileOutputStream(Files.createFile(draft).toFile())) {
        out.write(SIGNATURE);
        new DataOutputStream(out).writeInt(FORMAT_VERSION);
        contents.writeTo(out);
        out.getFD().sync();
      }
      if (permissions != null) {
        Files.setPosixFilePermissions(draft, permissions);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Null if there is no file, or its system has no such permissions. */
  private @Nullable Set<PosixFilePermission> permissions() throws IOException {
    return Files.exists(file)
            && file.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? Files.getPosixFilePermissions(file)
        : null;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
