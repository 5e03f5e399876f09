package horizon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.cli.launch.Installation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How a process with little output ended. */
public record Outcome(int code, String out, String err) {
  public static Outcome of(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the process ends").isTrue();
      return new Outcome(
          process.exitValue(),
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
          new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** Runs the built command in a JVM of its own. */
  public static Outcome ofPackagedCommand(Path folder, String... arguments) throws Exception {
    return of(startPackagedCommand(folder, arguments));
  }

  public static Process startPackagedCommand(Path folder, String... arguments) throws IOException {
    Installation installation = Installation.locate();
    Path target = installation.root().resolve("bench/cli/target");
    String classPath = target.resolve("horizon-cli.jar") + ":" + target.resolve("lib/*");
    List<String> java =
        new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath, Main.class.getName()));
    java.addAll(List.of(arguments));
    return new ProcessBuilder(installation.stock(java)).directory(folder.toFile()).start();
  }
}
