package horizon.cli.scratch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A private temporary folder that is deleted on closing, unless it is to be kept. */
public final class ScratchFolder implements AutoCloseable {
  private final Path path;
  private boolean kept;

  public ScratchFolder() throws IOException {
    path = Files.createTempDirectory("horizon-").toRealPath();
  }

  public Path path() {
    return path;
  }

  public void keep() {
    kept = true;
  }

  @Override
  public void close() throws IOException {
    if (!kept) {
      deleteTree(path);
    }
  }

  /** Deletes links, never what they lead to. */
  public static void deleteTree(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      // The model may have made the directory read-only.
      path.toFile().setWritable(true);
      for (Path child : children(path)) {
        deleteTree(child);
      }
    }
    Files.deleteIfExists(path);
  }

  static List<Path> children(Path directory) throws IOException {
    try (Stream<Path> children = Files.list(directory)) {
      return children.toList();
    }
  }
}
