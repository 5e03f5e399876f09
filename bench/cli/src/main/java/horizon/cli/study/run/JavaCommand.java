package horizon.cli.study.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** The arguments of {@code java}, and what a JVM must be like to run them. */
public record JavaCommand(List<String> words) {
  private static final Set<String> TAKES_CODE =
      Set.of("-cp", "-classpath", "--class-path", "-jar", "-p", "--module-path");

  private static final Set<String> TAKES_CLASS_PATH = Set.of("-cp", "-classpath", "--class-path");

  /** Options that mean the same to classes in another loader. */
  private static final Pattern PLAIN_OPTION =
      Pattern.compile(
          "-D(?!java.system.class.loader).*|-X(mx|ms|mn|X:[+-]?Use).*|-[de]a.*|-server");

  /** Properties that the JVM or the agent reads as it starts. */
  private static final Pattern EARLY_PROPERTY =
      Pattern.compile("-D(java|javax|jdk|sun|file|user|line|stdout|stderr|native|horizon)\\..*");

  /**
   * A command as a runner takes it.
   *
   * @param options the JVM's, which only runs with the same can share
   * @param properties each as {@code key=value}
   */
  record Shared(
      List<String> options, String mainClass, List<String> properties, List<String> arguments) {
    boolean fitsJvmOf(Shared other) {
      return options.equals(other.options) && mainClass.equals(other.mainClass);
    }
  }

  /** The index of the main class, the module or the source file; or that after the jar. */
  private int endOfOptions() {
    int index = 0;
    while (index < words.size() && words.get(index).startsWith("-")) {
      String word = words.get(index);
      if (word.equals("-jar")) {
        return Math.min(index + 2, words.size());
      }
      index += TAKES_CODE.contains(word) || word.matches("--(add|patch|limit)-[a-z]+") ? 2 : 1;
    }
    return Math.min(index, words.size());
  }

  /** The jars and folders that it names as code. */
  public List<String> codePaths() {
    List<String> paths = new ArrayList<>();
    withCodePaths(
        path -> {
          paths.add(path);
          return path;
        });
    return paths;
  }

  public JavaCommand withCodePaths(UnaryOperator<String> change) {
    List<String> changed = new ArrayList<>(words);
    for (int index = 1; index < endOfOptions(); index++) {
      if (TAKES_CODE.contains(words.get(index - 1))) {
        List<String> entries =
            new ArrayList<>(List.of(words.get(index).split(File.pathSeparator, -1)));
        entries.replaceAll(change);
        changed.set(index, String.join(File.pathSeparator, entries));
      }
    }
    return new JavaCommand(changed);
  }

  /** Empty if it has anything that only the JVM's own launcher does right. */
  Optional<Shared> shared(Path directory) {
    List<String> options = new ArrayList<>();
    List<String> properties = new ArrayList<>();
    int end = endOfOptions();
    int index = 0;
    while (index < end) {
      String word = words.get(index++);
      if (index < end && (TAKES_CLASS_PATH.contains(word) || word.equals("-jar"))) {
        String path = words.get(index++);
        options.addAll(List.of("-cp", path));
        if (word.equals("-jar")) {
          return mainClassOf(directory.resolve(path))
              .map(main -> new Shared(options, main, properties, words.subList(end, words.size())));
        }
      } else if (!PLAIN_OPTION.matcher(word).matches()) {
        return Optional.empty();
      } else if (word.matches("(?s)-D.+=.*") && !EARLY_PROPERTY.matcher(word).lookingAt()) {
        properties.add(word.substring(2));
      } else {
        options.add(word);
      }
    }
    return end == words.size() || words.get(end).matches("@.*|.*\\.java")
        ? Optional.empty()
        : Optional.of(
            new Shared(options, words.get(end), properties, words.subList(end + 1, words.size())));
  }

  private static Optional<String> mainClassOf(Path jar) {
    try (var file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      Attributes given = manifest == null ? new Attributes() : manifest.getMainAttributes();
      boolean needsLauncher =
          given.keySet().stream()
              .anyMatch(key -> key.toString().matches("Add-.*|Launcher-Agent.*"));
      return Optional.ofNullable(needsLauncher ? null : given.getValue(Attributes.Name.MAIN_CLASS));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
