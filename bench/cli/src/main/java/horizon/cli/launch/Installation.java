package horizon.cli.launch;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * The built checkout that this command runs from, and the command lines that use it.
 *
 * @param hosts has a folder of jars for each host that users supply themselves
 */
public record Installation(Path root, Path hosts) {
  public static Installation locate() {
    try {
      Path code =
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      // The jar and the classes folder both lie in bench/cli/target.
      return new Installation(code.resolve("../../../..").normalize(), locateHosts());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Looks where the build does. */
  private static Path locateHosts() {
    String moved = System.getenv().getOrDefault("HORIZON_HOSTS", "");
    if (!moved.isEmpty()) {
      return Path.of(moved).toAbsolutePath();
    }
    String home = System.getenv().getOrDefault("HOME", "");
    return Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".horizon", "hosts");
  }

  public Path agentJar() {
    return root.resolve("agent/boot/target/horizon-agent.jar");
  }

  /** The class path of this command's own code. */
  public String commandClassPath() {
    Path target = root.resolve("bench/cli/target");
    return target.resolve("horizon-cli.jar")
        + File.pathSeparator
        + target.resolve("lib")
        + File.separator
        + "*";
  }

  public Path runnerJar() {
    return root.resolve("bench/runner/target/horizon-runner.jar");
  }

  /** The java arguments that run a main class of a bundled module. */
  public List<String> bundled(Host host, String mainClass, List<String> arguments) {
    var classPath = new StringJoiner(File.pathSeparator);
    classPath.add(root.resolve("bench/cli/target/lib") + File.separator + "*");
    host.jars(this).forEach(jar -> classPath.add(jar.toString()));
    return concat(
        concat(List.of("-cp", classPath.toString()), host.launcher()),
        concat(List.of(mainClass), arguments));
  }

  /** The command line that runs {@code javaArguments} with no agent, on this JVM's own JDK. */
  public List<String> stock(List<String> javaArguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return concat(List.of(java.toString()), javaArguments);
  }

  public List<String> underAgent(AgentOptions options, List<String> javaArguments) {
    String flag = "-javaagent:" + agentJar() + (options.items().isEmpty() ? "" : "=" + options);
    return stock(concat(List.of(flag), javaArguments));
  }

  private static List<String> concat(List<String> first, List<String> second) {
    List<String> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
