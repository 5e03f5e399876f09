package horizon.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Folders on their way between machines. Links arrive as what they lead to. */
final class Zip implements AutoCloseable {
  private static final String EXECUTABLE = "x";

  private final ZipOutputStream out;
  private final Set<String> names = new HashSet<>();

  Zip(OutputStream sink) {
    out = new ZipOutputStream(sink);
    out.setLevel(Deflater.BEST_SPEED);
  }

  /** Adds a file or a folder under a name, unless something has that name already. */
  void add(Path source, String name) throws IOException {
    try (Stream<Path> paths = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
      for (Path path : paths.toList()) {
        String full = Path.of(name).resolve(source.relativize(path)).toString();
        if (Files.isDirectory(path)) {
          addFolder(full);
        } else if (Files.isRegularFile(path) && names.add(full)) {
          // The first letter carries what the stream's own headers cannot.
          out.putNextEntry(new ZipEntry((Files.isExecutable(path) ? EXECUTABLE : "-") + full));
          Files.copy(path, out);
        }
      }
    }
  }

  private void addFolder(String name) throws IOException {
    if (names.add(name)) {
      out.putNextEntry(new ZipEntry("-" + name + "/"));
    }
  }

  static void unpack(InputStream source, Path folder) throws IOException {
    try (var in = new ZipInputStream(source)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        Path path = folder.resolve("./" + entry.getName().substring(1)).normalize();
        if (!path.startsWith(folder)) {
          throw new IOException("the archive reaches outside its folder: " + entry.getName());
        }
        if (entry.isDirectory()) {
          Files.createDirectories(path);
        } else {
          Files.createDirectories(path.getParent());
          Files.copy(in, path);
          path.toFile().setExecutable(entry.getName().startsWith(EXECUTABLE));
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
