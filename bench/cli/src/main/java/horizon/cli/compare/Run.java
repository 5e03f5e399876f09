package horizon.cli.compare;

import horizon.cli.diff.Difference;
import horizon.cli.diff.Masks;
import horizon.cli.diff.OutputComparer;
import horizon.cli.launch.Jvm;
import horizon.cli.scratch.Change;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** All that one finished run has left behind. */
public record Run(Jvm.Exit exit, Path stdout, Path stderr, SortedMap<Path, Change> files) {

  /**
   * Where {@code other} first departs from this stock run. {@code errors} judges standard error.
   */
  Optional<Difference> firstDifference(Run other, Masks masks, OutputComparer errors)
      throws IOException {
    Optional<Difference> found =
        OutputComparer.of(masks).firstDifference("standard output", stdout, other.stdout);
    if (found.isEmpty()) {
      found = errors.firstDifference("standard error", stderr, other.stderr);
    }
    if (found.isEmpty() && exit.code() != other.exit.code()) {
      found =
          Optional.of(new Difference("the exit code", "" + exit.code(), "" + other.exit.code()));
    }
    return found.isPresent() ? found : firstDifferenceInFiles(other, masks);
  }

  private Optional<Difference> firstDifferenceInFiles(Run other, Masks masks) throws IOException {
    Map<String, Path> names = namesByKey(masks);
    Map<String, Path> otherNames = other.namesByKey(masks);
    var keys = new TreeSet<>(names.keySet());
    keys.addAll(otherNames.keySet());
    for (String key : keys) {
      String place = "file " + names.getOrDefault(key, otherNames.get(key));
      Change expected = names.containsKey(key) ? files.get(names.get(key)) : null;
      Change actual = otherNames.containsKey(key) ? other.files.get(otherNames.get(key)) : null;
      Optional<Difference> found = Optional.empty();
      if (expected instanceof Change.Written wanted && actual instanceof Change.Written written) {
        found =
            OutputComparer.of(masks).firstDifference(place, wanted.contents(), written.contents());
      } else if (!describe(expected).equals(describe(actual))) {
        found = Optional.of(new Difference(place, describe(expected), describe(actual)));
      }
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A name may hold a time stamp too. Names that are then alike pair up in sorted order. */
  private Map<String, Path> namesByKey(Masks masks) {
    Map<String, Integer> seen = new HashMap<>();
    Map<String, Path> names = new TreeMap<>();
    for (Path name : files.keySet()) {
      String masked = masks.apply(name.toString());
      names.put(masked + "\0" + seen.merge(masked, 1, Integer::sum), name);
    }
    return names;
  }

  private static String describe(@Nullable Change change) {
    return "(" + (change == null ? "not written" : change.description()) + ")";
  }
}
