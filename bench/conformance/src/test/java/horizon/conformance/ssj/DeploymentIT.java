package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.api.Horizon;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.binding.SsjHost;
import horizon.conformance.ssj.model.Isolating;
import horizon.conformance.ssj.model.OwnByteBuddy;
import horizon.conformance.ssj.model.Plain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.bytebuddy.ByteBuddy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import umontreal.ssj.simevents.Simulator;

/** The agent works wherever it and the model are put, and keeps its libraries to itself. */
class DeploymentIT {
  @TempDir Path scratch;

  @Test
  void aModelAndItsHostInAnIsolatedClassLoader() {
    // Generated models use the whole API, of which each loader has its own copy.
    Launch launch =
        new Launch(
            scratch,
            new ClassPath(List.of(ClassPath.locationOf(Isolating.class))),
            Isolating.class,
            Ssj.CLASS_PATH.argument(),
            SsjHost.class.getName(),
            1,
            12);

    assertThat(Ssj.compare(launch).stats().overlapped()).isPositive();
  }

  @Test
  void theApiOnTheModulePath() {
    ClassPath models =
        new ClassPath(List.of(ClassPath.locationOf(Plain.class))).plusLocationOf(Simulator.class);
    Launch launch =
        new Launch(scratch, models, Plain.class)
            .withJvmOption("--module-path=" + ClassPath.locationOf(Horizon.class))
            .withJvmOption("--add-modules=ALL-MODULE-PATH");

    assertThat(Ssj.compare(launch).stats().overlapped()).isPositive();
  }

  @Test
  void aRenamedAgentJar() throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("my tools"));
    Path renamed = Files.copy(Launch.agentJar(), folder.resolve("renamed-1.0.jar"));

    Outcome run = Ssj.compare(Ssj.launch(scratch, Plain.class).withAgentJar(renamed));

    assertThat(run.stats().overlapped()).isPositive();
  }

  @Test
  void aModelKeepsItsOwnByteBuddy() {
    ClassPath classPath = Ssj.CLASS_PATH.plusLocationOf(ByteBuddy.class);

    Outcome run = Ssj.compare(new Launch(scratch, classPath, OwnByteBuddy.class));

    assertThat(run.out()).contains(System.getProperty("conformance.otherByteBuddy"), "generated");
    assertThat(run.stats().overlapped()).isPositive();
  }

  @Test
  void aModelDoesNotSeeTheAgentsByteBuddy() {
    Outcome run = Ssj.compare(Ssj.launch(scratch, OwnByteBuddy.class));

    assertThat(run.out().lines()).startsWith("[]", "no Byte Buddy");
  }
}
