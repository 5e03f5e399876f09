package horizon.cli.scratch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import horizon.cli.launch.BadInputException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Decides which of the user's files a {@link View} holds. It copies nothing yet, so a refusal is
 * quick. All {@link #link} calls must come before the first copy.
 */
public final class ViewPlanner {
  /** The most that is copied for one run. */
  public record Limit(int entries, long megabytes) {
    public static final Limit DEFAULT = new Limit(50_000, 1_000);
  }

  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");
  private static final Set<String> KERNEL_FOLDERS = Set.of("dev", "proc", "sys");

  private final Path workingDirectory;
  private final Limit limit;
  private final SortedMap<Path, Entry> entries = new TreeMap<>();
  private final Set<Path> visited = new HashSet<>();
  private Predicate<Path> isLeftOut = path -> false;
  private long bytes;

  /** {@code workingDirectory} is a real path: absolute, and free of links. */
  public ViewPlanner(Path workingDirectory, Limit limit) {
    this.workingDirectory = workingDirectory;
    this.limit = limit;
    for (Path folder = workingDirectory; folder != null; folder = folder.getParent()) {
      entries.put(folder, new Entry.Directory());
    }
  }

  public Path workingDirectory() {
    return workingDirectory;
  }

  /** Keeps files that are no input out of the directories that are copied from now on. */
  public void leaveOut(Predicate<Path> which) {
    isLeftOut = which;
  }

  /** Lets the model use the original of {@code path}, however large. */
  public void link(Path path) throws IOException {
    Path real = approach(existing("--link", path));
    if (workingDirectory.startsWith(real)) {
      throw new BadInputException(
          "--link " + path + " holds the working directory; name only the model's inputs");
    }
    entries.keySet().removeIf(planned -> planned.startsWith(real));
    if (!isLinked(real)) {
      entries.put(real, new Entry.Original());
    }
  }

  /** Gives the model a copy of {@code path}, which must exist. */
  public void copy(Path path) throws IOException {
    copyIfPresent(existing("--copy", path));
  }

  /** Gives the model a copy of {@code path}, or else of the folders that lead towards it. */
  void copyIfPresent(Path path) throws IOException {
    Path absolute = workingDirectory.resolve(path);
    Path real = approach(absolute);
    if (Files.exists(absolute) && !isLinked(real)) {
      copyTree(real, real);
    }
  }

  /** A jar is used in place, so that the entries of its manifest's class path resolve. */
  void linkOutsideJar(Path jar) throws IOException {
    Path real = approach(workingDirectory.resolve(jar));
    if (!isLinked(real)) {
      entries.putIfAbsent(real, new Entry.Original());
    }
  }

  SortedMap<Path, Entry> entries() {
    return entries;
  }

  static boolean belongsToKernel(Path absolute) {
    return absolute.getNameCount() > 0
        && KERNEL_FOLDERS.contains(absolute.getName(0).toString())
        && !absolute.startsWith("/dev/shm");
  }

  private Path existing(String option, Path path) {
    Path absolute = workingDirectory.resolve(path);
    if (!Files.exists(absolute)) {
      throw new BadInputException(option + " " + path + ": no such file or directory");
    }
    return absolute;
  }

  /**
   * Plans each directory and link on the way to {@code absolute}, so that the same spelling works
   * in the view, and returns the path without links.
   */
  private Path approach(Path absolute) throws IOException {
    Path current = absolute.getRoot();
    for (Path name : absolute) {
      current = current.resolve(name).normalize();
      if (Files.isSymbolicLink(current)) {
        Path link = current;
        current = targetOf(link);
        plan(link, new Entry.Alias(current));
      }
      for (Path folder = current; folder != null; folder = folder.getParent()) {
        if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
          plan(folder, new Entry.Directory());
        }
      }
    }
    return current;
  }

  private static Path targetOf(Path link) throws IOException {
    Path named = link.resolveSibling(Files.readSymbolicLink(link)).normalize();
    // Resolved here, /dev/stdout would be this process's output and not the model's.
    return Files.exists(link) && !belongsToKernel(named) ? link.toRealPath() : named;
  }

  private void copyTree(Path path, Path top) throws IOException {
    if (!visited.add(path) || entries.get(path) instanceof Entry.Original) {
      return;
    }
    if (Files.isSymbolicLink(path)) {
      Path target = targetOf(path);
      plan(path, new Entry.Alias(target));
      if (!belongsToKernel(target)) {
        copyIfPresent(target);
      }
    } else if (Files.isDirectory(path) && Files.isReadable(path)) {
      plan(path, new Entry.Directory());
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          if (!VERSION_CONTROL.contains(child.getFileName().toString()) && !isLeftOut.test(child)) {
            copyTree(child, top);
          }
        }
      }
    } else if (Files.isRegularFile(path) && Files.isReadable(path)) {
      plan(path, new Entry.Copy());
      bytes += Files.size(path);
    }
    if (entries.size() > limit.entries() || bytes > limit.megabytes() * 1_000_000) {
      throw new BadInputException(
          ("%s is too large to copy for each run (the limit is %s MB and %s files, passed at %s);"
                  + " start in a smaller directory, or name what the model only reads with --link")
              .formatted(top, limit.megabytes(), limit.entries(), path));
    }
  }

  private void plan(Path path, Entry entry) {
    // Anything planned below a link to the original would be created among the user's files.
    if (!isLinked(path)) {
      entries.putIfAbsent(path, entry);
    }
  }

  private boolean isLinked(Path path) {
    for (Path folder = path; folder != null; folder = folder.getParent()) {
      if (entries.get(folder) instanceof Entry.Original) {
        return true;
      }
    }
    return false;
  }
}
