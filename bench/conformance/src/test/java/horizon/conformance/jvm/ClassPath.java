package horizon.conformance.jvm;

import static java.util.stream.Collectors.joining;

import horizon.api.Horizon;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A model's class path, built entry by entry so that nothing of the test JVM's leaks into it. */
public record ClassPath(List<Path> entries) {
  /** The test models and the API, without any host. */
  public static ClassPath ofModels() {
    return new ClassPath(List.of(locationOf(ClassPath.class), locationOf(Horizon.class)));
  }

  /** The jar or folder that holds a class. */
  public static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public ClassPath plus(Path entry) {
    return new ClassPath(Stream.concat(entries.stream(), Stream.of(entry)).toList());
  }

  public ClassPath plusLocationOf(Class<?> type) {
    return plus(locationOf(type));
  }

  /** The value of {@code -cp}. */
  public String argument() {
    return entries.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }
}
