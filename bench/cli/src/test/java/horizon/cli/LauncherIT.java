package horizon.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import horizon.cli.launch.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher script, in a skeleton checkout whose Maven only counts its builds. */
class LauncherIT {
  private static final String JAR = "agent/boot/target/horizon-agent.jar";

  @TempDir Path bin;
  private Path checkout;

  @BeforeEach
  void createCheckout(@TempDir Path folder) throws IOException {
    checkout = folder.toRealPath().resolve("my checkout");
    Files.createDirectories(checkout.resolve("agent/boot/src/main/java"));
    Files.createDirectories(checkout.resolve("adapter"));
    Files.createFile(checkout.resolve("pom.xml"));
    Path script = Installation.locate().root().resolve("horizon");
    Files.copy(script, checkout.resolve("horizon"), COPY_ATTRIBUTES);
    Files.createSymbolicLink(bin.resolve("link"), checkout.resolve("horizon"));
    Files.createSymbolicLink(bin.resolve("horizon"), Path.of("link"));
    maven("echo built | tee -a builds; sleep 1; mkdir -p agent/boot/target; touch " + JAR);
  }

  private void maven(String commands) throws IOException {
    Path script = Files.writeString(bin.resolve("mvn"), "#!/bin/sh\n" + commands + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  private ProcessBuilder horizonJar() {
    var builder = new ProcessBuilder(bin.resolve("horizon").toString(), "jar");
    builder.environment().put("PATH", bin + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  private void assertPrintsOnlyThePath(Process process) throws Exception {
    assertThat(Outcome.of(process)).isEqualTo(new Outcome(0, checkout.resolve(JAR) + "\n", ""));
  }

  @Test
  void buildsOnceForTwoAtOnceAndAgainAfterAChange() throws Exception {
    Process first = horizonJar().start();
    assertPrintsOnlyThePath(horizonJar().start());
    assertPrintsOnlyThePath(first);
    assertThat(checkout.resolve("builds")).content().hasLineCount(1);

    Path source = Files.createFile(checkout.resolve("agent/boot/src/main/java/New.java"));
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 5000));
    assertPrintsOnlyThePath(horizonJar().start());
    assertThat(checkout.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void buildsAgainWhenAnAdapterChanges() throws Exception {
    Path sources = Files.createDirectories(checkout.resolve("adapter/desmoj/src/main/java"));
    assertPrintsOnlyThePath(horizonJar().start());
    Path source = Files.createFile(sources.resolve("New.java"));
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 5000));
    assertPrintsOnlyThePath(horizonJar().start());
    assertThat(checkout.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void buildsAgainWhenAHostsJarsAppearOrChange(@TempDir Path hosts) throws Exception {
    maven(
        "echo built >> builds; mkdir -p agent/boot/target bench/cli/target; touch bench/cli/target/horizon-cli.jar "
            + JAR);
    ProcessBuilder builder = horizonJar().command(bin.resolve("horizon").toString(), "--help");
    builder.environment().put("HORIZON_HOSTS", hosts.toString());
    Outcome.of(builder.start());
    Path jar = Files.createDirectory(hosts.resolve("host")).resolve("host.jar");
    for (String contents : List.of("one", "one", "two")) {
      Files.setLastModifiedTime(Files.writeString(jar, contents), FileTime.fromMillis(0));
      Outcome.of(builder.start());
    }
    assertThat(checkout.resolve("builds")).content().hasLineCount(3);
  }

  @Test
  void takesOverTheLockOfABuildThatWasKilled() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Path lock = Files.createDirectory(checkout.resolve("target")).resolve("launcher.lock");
    Files.createSymbolicLink(lock, Path.of(String.valueOf(dead.pid())));
    assertPrintsOnlyThePath(horizonJar().start());
  }

  @Test
  void showsAFailedBuildOnStandardError() throws Exception {
    maven("echo cannot find symbol; exit 1");
    Outcome outcome = Outcome.of(horizonJar().start());
    assertThat(outcome.code()).isEqualTo(ExitCode.TROUBLE);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("cannot find symbol", "the build failed");
  }

  @Test
  void namesAWrongJavaHome() throws Exception {
    ProcessBuilder builder = horizonJar();
    builder.environment().put("JAVA_HOME", bin.toString());
    Outcome outcome = Outcome.of(builder.start());
    assertThat(outcome.code()).isEqualTo(ExitCode.TROUBLE);
    assertThat(outcome.err()).hasLineCount(1).contains("JAVA_HOME");
  }
}
