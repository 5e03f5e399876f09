package horizon.cli.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The simulators that the bundled workloads are wired for. */
public enum Host {
  SSJ("Ssj", null),
  DESMOJ(
      "Desmoj",
      new Supply(
          "DESMO-J 2.5.1e",
          "https://desmoj.sourceforge.net or https://github.com/JamesKitching/desmo-j")),
  JIST(
      "Jist",
      new Supply(
          "JiST/SWANS 1.0.6",
          "http://jist.ece.cornell.edu or https://github.com/sommer/jist-swans-sommer"));

  /** What users must fetch themselves, for a host that is in no registry. */
  private record Supply(String release, String source) {}

  private final String classSuffix;

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  private final @Nullable Supply supply;

  Host(String classSuffix, @Nullable Supply supply) {
    this.classSuffix = classSuffix;
    this.supply = supply;
  }

  public static Host named(String name) {
    List<String> names = Arrays.stream(values()).map(Host::toString).toList();
    if (!names.contains(name)) {
      throw new BadInputException(BadInputException.describeUnknown("host", name, names));
    }
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  public void require(Installation installation) {
    Optional<String> problem = problem(installation);
    if (problem.isPresent()) {
      throw new BadInputException(problem.get());
    }
  }

  /** Why the workloads cannot run on this host, and what to do about it. */
  public Optional<String> problem(Installation installation) {
    if (supply == null) {
      return Optional.empty();
    }
    String cause;
    if (jars(installation).isEmpty()) {
      cause = "was not found";
    } else if (!isWired()) {
      cause = "is needed, but the jars are of another version or lack a library";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        "%s %s. Get it from %s, and put its jar and its libraries' jars in %s (HORIZON_HOSTS moves that folder's parent)."
            .formatted(supply.release(), cause, supply.source(), folder(installation)));
  }

  /** The user's jars of this host, in the order in which the build saw them. */
  List<Path> jars(Installation installation) {
    if (supply == null || !Files.isDirectory(folder(installation))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder(installation))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The main class of a family of workloads: for "Lte", {@code horizon.lte.ssj.LteOnSsj}. */
  String mainClass(String family) {
    return "horizon.%s.%s.%sOn%s"
        .formatted(family.toLowerCase(Locale.ROOT), this, family, classSuffix);
  }

  /** The java arguments that come before a model's main class. */
  List<String> launcher() {
    // JiST's cache of classes would favour the second of two runs.
    return this == JIST ? List.of("jist.runtime.Main", "--nocache") : List.of();
  }

  /** Whether it needs the agent even to run as stock. */
  public boolean needsRepairs() {
    return this == JIST;
  }

  /** The build checks the jars, and leaves the wiring out if they will not do. */
  private boolean isWired() {
    return Host.class.getResource("/" + mainClass("Lte").replace('.', '/') + ".class") != null;
  }

  private Path folder(Installation installation) {
    return installation.hosts().resolve(toString());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
