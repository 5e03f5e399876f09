package horizon.conformance.jvm;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** An installed JDK. */
public record Jdk(Path home) {
  /** The JDK that runs the build. */
  public static Jdk current() {
    return new Jdk(Path.of(System.getProperty("java.home")));
  }

  /** Looks for a feature release in variables such as JAVA25_HOME, then in the usual folders. */
  public static Optional<Jdk> find(int release) {
    Stream<Path> named =
        Stream.of("JAVA%d_HOME", "JAVA_HOME_%d_X64", "JAVA_HOME_%d_ARM64")
            .map(name -> System.getenv(name.formatted(release)))
            .flatMap(Stream::ofNullable)
            .map(Path::of);
    String user = System.getProperty("user.home");
    Stream<Path> installed =
        Stream.of(
                "/usr/lib/jvm",
                "/Library/Java/JavaVirtualMachines",
                "C:/Program Files/Java",
                "C:/Program Files/Eclipse Adoptium",
                user + "/.sdkman/candidates/java",
                user + "/.jdks")
            .flatMap(folder -> Stream.ofNullable(new File(folder).listFiles()))
            .flatMap(Arrays::stream)
            .map(File::toPath)
            .sorted()
            .flatMap(home -> Stream.of(home, home.resolve("Contents/Home")));
    return Stream.concat(named, installed)
        .filter(home -> isRelease(home, release))
        .findFirst()
        .map(Jdk::new);
  }

  String tool(String name) {
    return home.resolve("bin").resolve(name).toString();
  }

  private static boolean isRelease(Path home, int release) {
    Path file = home.resolve("release");
    if (!Files.isRegularFile(file)) {
      return false;
    }
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      properties.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties.getProperty("JAVA_VERSION", "").matches("\"" + release + "\\D.*");
  }
}
