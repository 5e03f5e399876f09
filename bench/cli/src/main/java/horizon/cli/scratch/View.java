package horizon.cli.scratch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One run's own copy of the user's files. Each lies at its absolute path below the view's root, so
 * relative paths lead where they did, {@code ../} included, and never out to an original.
 */
public final class View implements AutoCloseable {
  private final Path root;
  private final Path workingDirectory;
  private final Map<Path, BasicFileAttributes> asCreated = new HashMap<>();
  private final Map<Path, Object> changeTimes = new HashMap<>();

  private View(Path root, Path realWorkingDirectory) {
    this.root = root;
    this.workingDirectory = standIn(realWorkingDirectory);
  }

  public static View create(Path root, ViewPlanner plan) throws IOException, InterruptedException {
    var view = new View(root, plan.workingDirectory());
    // The plan is sorted, so a directory comes before its entries.
    for (Map.Entry<Path, Entry> planned : plan.entries().entrySet()) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      view.add(planned.getKey(), planned.getValue());
    }
    return view;
  }

  public Path workingDirectory() {
    return workingDirectory;
  }

  /**
   * Returns what the run has changed, by path from the working directory, and moves the files that
   * it wrote to {@code destination}.
   */
  public SortedMap<Path, Change> collectChanges(Path destination) throws IOException {
    SortedMap<Path, Change> changes = new TreeMap<>();
    for (Path path : asCreated.keySet()) {
      if (!Files.exists(path, NOFOLLOW_LINKS)) {
        changes.put(nameOf(path), new Change.Other("deleted"));
      }
    }
    collect(root, destination, changes);
    return changes;
  }

  /** Moves what the run has written to {@code destination}, and makes the view as it was. */
  public void restore(ViewPlanner plan, Path destination) throws IOException {
    SortedMap<Path, Change> changes = collectChanges(destination);
    if (changes.isEmpty()) {
      return;
    }
    for (Path name : changes.keySet()) {
      ScratchFolder.deleteTree(workingDirectory.resolve(name).normalize());
    }
    for (Map.Entry<Path, Entry> planned : plan.entries().entrySet()) {
      if (!Files.exists(standIn(planned.getKey()), NOFOLLOW_LINKS)) {
        add(planned.getKey(), planned.getValue());
      }
    }
  }

  @Override
  public void close() throws IOException {
    ScratchFolder.deleteTree(root);
  }

  private void add(Path original, Entry entry) throws IOException {
    Path path = standIn(original);
    if (entry instanceof Entry.Directory) {
      Files.createDirectory(path);
    } else if (entry instanceof Entry.Alias alias) {
      Path target = alias.target();
      Files.createSymbolicLink(
          path, ViewPlanner.belongsToKernel(target) ? target : standIn(target));
    } else if (entry instanceof Entry.Original) {
      Files.createSymbolicLink(path, original);
    } else {
      try {
        // The copy keeps the original's old time stamp, so any write to it shows.
        Files.copy(original, path, COPY_ATTRIBUTES);
      } catch (NoSuchFileException deletedSincePlanning) {
        return;
      }
    }
    asCreated.put(path, attributesOf(path));
    changeTimes.put(path, changeTimeOf(path));
  }

  private void collect(Path path, Path destination, Map<Path, Change> changes) throws IOException {
    BasicFileAttributes now = attributesOf(path);
    BasicFileAttributes before = asCreated.get(path);
    if (now.isDirectory()) {
      if (before == null || !before.isDirectory()) {
        changes.put(nameOf(path), new Change.Other("a new directory"));
      }
      path.toFile().setWritable(true);
      for (Path child : ScratchFolder.children(path)) {
        collect(child, destination, changes);
      }
    } else if (before == null
        || !isUntouched(before, now)
        || !changeTimeOf(path).equals(changeTimes.get(path))) {
      changes.put(nameOf(path), describe(path, now, destination));
    }
  }

  private Change describe(Path path, BasicFileAttributes attributes, Path destination)
      throws IOException {
    if (attributes.isSymbolicLink()) {
      return new Change.Other("a link to " + Files.readSymbolicLink(path));
    }
    if (!attributes.isRegularFile()) {
      return new Change.Other("a special file");
    }
    Path kept =
        path.startsWith(workingDirectory)
            ? destination.resolve("files").resolve(workingDirectory.relativize(path))
            : destination.resolve("files-elsewhere").resolve(root.relativize(path));
    Files.createDirectories(kept.getParent());
    return new Change.Written(Files.move(path, kept));
  }

  private static boolean isUntouched(BasicFileAttributes before, BasicFileAttributes now) {
    return before.size() == now.size()
        && before.lastModifiedTime().equals(now.lastModifiedTime())
        && Objects.equals(before.fileKey(), now.fileKey());
  }

  /** Unlike the time of the last write, no program can set it back. */
  private static Object changeTimeOf(Path path) throws IOException {
    boolean isUnix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
    return Files.getAttribute(path, isUnix ? "unix:ctime" : "lastModifiedTime", NOFOLLOW_LINKS);
  }

  private static BasicFileAttributes attributesOf(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
  }

  private Path nameOf(Path path) {
    return workingDirectory.relativize(path);
  }

  private Path standIn(Path absolute) {
    return root.resolve(absolute.getRoot().relativize(absolute));
  }
}
