package horizon.conformance.jvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A model's command line. Each run of it gets a JVM and a working folder of its own. */
public final class Launch {
  /** Turns a hang into a failure with a thread dump. No healthy run comes near it. */
  private static final long PATIENCE_SECONDS = Long.getLong("conformance.patience", 180);

  private final Path scratch;
  private final ClassPath classPath;
  private final Class<?> main;
  private final List<String> arguments;
  private final List<String> jvmOptions = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private Jdk jdk = Jdk.current();
  private Path agent = agentJar();
  private boolean mergeStreams;

  public Launch(Path scratch, ClassPath classPath, Class<?> main, Object... arguments) {
    this.scratch = scratch;
    this.classPath = classPath;
    this.main = main;
    this.arguments = Stream.of(arguments).map(String::valueOf).toList();
  }

  /** The packaged agent, which the build names. */
  public static Path agentJar() {
    return Path.of(
            System.getProperty("conformance.agent", "../../agent/boot/target/horizon-agent.jar"))
        .toAbsolutePath()
        .normalize();
  }

  public Launch on(Jdk jdk) {
    this.jdk = jdk;
    return this;
  }

  public Launch withAgentJar(Path agent) {
    this.agent = agent;
    return this;
  }

  public Launch withJvmOption(String option) {
    jvmOptions.add(option);
    return this;
  }

  /** For a short run, in which the optimizing compiler would only take a core from other tests. */
  public Launch briefly() {
    return withJvmOption("-XX:TieredStopAtLevel=1");
  }

  public Launch withVariable(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** Sends standard error to standard output, so that their interleaving is compared too. */
  public Launch withMergedStreams() {
    mergeStreams = true;
    return this;
  }

  /** Runs the model with no agent attached. */
  public Outcome stock() {
    return run(List.of());
  }

  /**
   * Runs the model under the agent, and has it write the file behind {@link Outcome#stats}. Unless
   * the options say otherwise, isolation is {@code declared}.
   */
  public Outcome underAgent(String options) {
    String isolation = options.contains("isolation=") ? "" : "isolation=declared,";
    return underAgentVerbatim(
        isolation + (options.isEmpty() ? "" : options + ",") + "stats=" + Stats.FILE);
  }

  /** Runs the model under the agent with these options and no other. */
  public Outcome underAgentVerbatim(String options) {
    return run(List.of("-javaagent:" + agent + (options.isEmpty() ? "" : "=" + options)));
  }

  private Outcome run(List<String> agentOption) {
    List<String> command = new ArrayList<>();
    command.add(jdk.tool("java"));
    command.addAll(jvmOptions);
    command.addAll(agentOption);
    command.addAll(List.of("-cp", classPath.argument(), main.getName()));
    command.addAll(arguments);
    try {
      return execute(command, Files.createTempDirectory(scratch, "run"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private Outcome execute(List<String> command, Path folder)
      throws IOException, InterruptedException {
    Path out = folder.resolve("stdout");
    Path err = Files.createFile(folder.resolve("stderr"));
    Path work = Files.createDirectory(folder.resolve("work"));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .redirectErrorStream(mergeStreams);
    builder.environment().keySet().removeIf(Launch::configuresJvmOrAgent);
    builder.environment().putAll(environment);
    String commandLine = String.join(" ", command);
    Process process = builder.start();
    try {
      if (!process.waitFor(PATIENCE_SECONDS, SECONDS)) {
        throw new AssertionError(
            "Hung: %s%nIts output is in %s%n%s"
                .formatted(commandLine, folder, threadDump(process, folder)));
      }
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(commandLine, process.exitValue(), read(out), read(err), filesIn(work));
  }

  private static boolean configuresJvmOrAgent(String variable) {
    return variable.matches("HORIZON_.*|JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS|_JAVA_OPTIONS");
  }

  private String threadDump(Process process, Path folder) throws IOException, InterruptedException {
    Path dump = folder.resolve("threads");
    Process jstack =
        new ProcessBuilder(jdk.tool("jstack"), Long.toString(process.pid()))
            .redirectErrorStream(true)
            .redirectOutput(dump.toFile())
            .start();
    if (!jstack.waitFor(PATIENCE_SECONDS, SECONDS)) {
      jstack.destroyForcibly();
    }
    return read(dump);
  }

  private static Map<String, String> filesIn(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString(), read(file));
      }
    }
    return contents;
  }

  /** One character per byte, so that equal strings mean equal bytes. */
  private static String read(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1);
  }
}
