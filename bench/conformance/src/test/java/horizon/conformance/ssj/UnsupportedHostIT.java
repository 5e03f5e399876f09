package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.model.NoSimulator;
import horizon.conformance.ssj.model.Plain;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umontreal.ssj.simevents.Simulator;

/** Without a host that it knows, the agent says so once and stays out of the way. */
class UnsupportedHostIT {
  @TempDir Path scratch;

  @Test
  void noHostAtAll() {
    Launch launch = new Launch(scratch, ClassPath.ofModels(), NoSimulator.class);

    assertThat(lineBesideStockResults(launch).soleAgentLine()).containsIgnoringCase("host");
  }

  @ParameterizedTest(name = "{0}.{1}")
  @CsvSource({"Event, scheduleAfter", "Simulator, stop"})
  void anSsjThatLacksAMember(String type, String method) throws IOException {
    Path jar = Files.copy(ClassPath.locationOf(Simulator.class), scratch.resolve("ssj.jar"));
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      Path file = contents.getPath("umontreal/ssj/simevents", type + ".class");
      Files.write(file, without(method, Files.readAllBytes(file)));
    }

    Outcome run =
        lineBesideStockResults(new Launch(scratch, ClassPath.ofModels().plus(jar), Plain.class));

    assertThat(run.soleAgentLine()).contains(method);
    assertThat(run.stats().overlapped()).isZero();
  }

  private static Outcome lineBesideStockResults(Launch launch) {
    return launch.underAgent(Ssj.PARALLEL).assertSameResultsAs(launch.stock().assertSucceeded());
  }

  private static byte[] without(String method, byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(classFile)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String descriptor, String signature, String[] thrown) {
                return name.equals(method)
                    ? null
                    : super.visitMethod(access, name, descriptor, signature, thrown);
              }
            },
            0);
    return writer.toByteArray();
  }
}
