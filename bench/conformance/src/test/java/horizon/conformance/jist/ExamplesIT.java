package horizon.conformance.jist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horizon.conformance.jist.model.Recorder;
import horizon.conformance.jvm.AlteredJar;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Jdk;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.jvm.Stats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The examples and drivers in the user's own jar print the same, and take the same sequence of
 * events. {@code -Dconformance.everyMode} runs each in every mode on both JDKs.
 */
class ExamplesIT {
  private static final boolean EVERY_MODE = Boolean.getBoolean("conformance.everyMode");
  private static final String SWANS = "jist.swans.Main driver.";
  private static final String CBR =
      SWANS + "CBR -n 25 -f 2000x2000 -a grid:5x5 -c 4 -t 5 -e 120 -r 1 -p ";

  private static ClassPath recording;

  @BeforeAll
  static void haveTheHeapRecorded(@TempDir Path folder) throws IOException {
    Path jar = ClassPath.locationOf(jist.runtime.Main.class);
    Path altered =
        AlteredJar.altered(
            jar, "jist/runtime/Scheduler$Heap", "removeFirst", ExamplesIT::recorded, folder);
    recording =
        new ClassPath(
            Jist.CLASS_PATH.entries().stream()
                .map(entry -> entry.equals(jar) ? altered : entry)
                .toList());
  }

  private static MethodVisitor recorded(MethodVisitor code) {
    return new MethodVisitor(Opcodes.ASM9, code) {
      @Override
      public void visitInsn(int opcode) {
        if (opcode == Opcodes.ARETURN) {
          super.visitInsn(Opcodes.DUP);
          String recorder = Type.getInternalName(Recorder.class);
          visitMethodInsn(Opcodes.INVOKESTATIC, recorder, "took", "(Ljist/runtime/Event;)V", false);
        }
        super.visitInsn(opcode);
      }
    };
  }

  private static Outcome withoutWallClock(Outcome run) {
    String out = run.out().replaceAll("(?m)^seconds: .*", "");
    return new Outcome(run.command(), run.exitCode(), out, run.err(), run.files());
  }

  @Test
  void rewritingClassesDoesNotPassForCostlyEvents(@TempDir Path scratch) {
    assumeTrue(getClass().getResource("/driver/heartbeat.class") != null, "no drivers in the jars");
    Stats stats =
        Jist.launch(scratch, Jist.CLASS_PATH, SWANS + "heartbeat 300 4000 20")
            .underAgent("isolation=checked,threads=2")
            .stats();
    assertThat(stats.events()).isGreaterThan(100_000);
    assertThat(stats.speculated()).as("speculated events").isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "horizon.conformance.jist.model.Until 1 jist.minisim.hello",
        "jist.minisim.cont -m show -n 20",
        "jist.minisim.block",
        CBR + "aodv",
        CBR + "zrp",
        SWANS + "heartbeat 20 1000 20",
        SWANS + "bordercast -p zrp:2 -e 300 -n 25 -f 2000x2000 -a grid:5x5 -b 5,100,20"
      })
  void isIdenticalToStock(String command, @TempDir Path scratch) {
    String main = command.replaceFirst(".*?((jist\\.minisim|driver)\\.\\w+).*", "$1");
    assumeTrue(
        getClass().getResource("/" + main.replace('.', '/') + ".class") != null,
        main + " is not in the jars");
    for (Jdk jdk : EVERY_MODE ? RepairIT.jdks().toList() : List.of(Jdk.current())) {
      Launch launch = Jist.launch(scratch, recording, command).on(jdk);
      Outcome stock = withoutWallClock(Jist.stock(launch)).assertSucceeded();
      assertThat(stock.out()).contains(Recorder.LINE).doesNotContain("Simulation exception");
      // JDK 25 warns that SWANS looks for a native library.
      assertThat(stock.err().replaceAll("WARNING: .*(native|restricted|loadLibrary).*", ""))
          .isBlank();
      (EVERY_MODE ? Stream.of("auto", "barrier", "optimistic", "local") : Stream.of("optimistic"))
          .map(sync -> launch.underAgent("isolation=checked,threads=2,sync=" + sync))
          .forEach(run -> withoutWallClock(run).assertIdenticalTo(stock));
    }
  }
}
