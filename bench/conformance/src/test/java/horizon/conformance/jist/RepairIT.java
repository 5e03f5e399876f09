package horizon.conformance.jist;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jist.model.ModernJava;
import horizon.conformance.jist.model.OnSwans;
import horizon.conformance.jist.model.Unrewritable;
import horizon.conformance.jvm.Jdk;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RepairIT {
  /**
   * Worked out from JiST's rules: a private call is direct, and any other on an entity an event.
   */
  private static final String MODERN_OUTPUT =
      """
      0: a ping
      10: b Square[side=1.0] Square of 1.0 true
      10: a ping
      24: a Colour RED 4 [2]
      28: a Colour GREEN 8 [2, 4]
      30: a whispers
      30: a returns
      31: a lambda
      32: a ping
      33: b ping
      34: b ping
      35: a whispers
      40: asks
      42: is told 42
      50: lacks javax.swing.Absent
      """;

  @TempDir Path scratch;

  static Stream<Jdk> jdks() {
    return Stream.concat(Stream.of(Jdk.current()), Jdk.find(25).stream());
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void todaysCompilerOutputRuns(Jdk jdk) {
    Launch launch = Jist.launch(scratch, ModernJava.class, "").on(jdk);
    Outcome stock = Jist.stock(launch);
    assertThat(stock.err()).isEmpty();
    assertThat(stock.out()).isEqualToNormalizingNewlines(MODERN_OUTPUT);
    launch.underAgent("isolation=checked,sync=optimistic,threads=2").assertIdenticalTo(stock);
  }

  @Test
  void soDoesWhatJistHasCachedOfIt() throws IOException {
    Path cache = Files.createDirectory(scratch.resolve("cache"));
    Launch launch =
        new Launch(scratch, Jist.CLASS_PATH, jist.runtime.Main.class, ModernJava.class.getName())
            .withJvmOption("-Djava.io.tmpdir=" + cache);
    Jist.stock(launch).assertSucceeded();
    assertThat(cache.resolve("jistRewriterCache-horizon1-" + ModernJava.class.getName())).exists();
    assertThat(Jist.stock(launch).out()).isEqualToNormalizingNewlines(MODERN_OUTPUT);
  }

  @Test
  void whatJistCannotRewriteIsNamed() {
    Outcome run = Jist.stock(Jist.launch(scratch, Unrewritable.class, ""));
    assertThat(run.agentLines())
        .satisfiesExactly(
            line -> assertThat(line).contains("$Timed", "default or static method"),
            line -> assertThat(line).contains("$Patient", "or blocks"),
            line -> assertThat(line).contains("$Careful", "assert statement"),
            line -> assertThat(line).contains("$Outer", "inner or anonymous class"),
            line -> assertThat(line).contains("$Generic", "generic method"),
            line -> assertThat(line).contains("$Nosy", "field", "$Plain.count"),
            line -> assertThat(line).contains("$Plain.greet", "default method of an entity"),
            line -> assertThat(line).contains("$Lambdas", "stands for the entity"),
            line -> assertThat(line).contains("$Lambdas", "blocks behind", "LongConsumer"));
  }

  @Test
  void swansRewritesAMethodReferenceToo() {
    Launch launch =
        Jist.launch(scratch, Jist.CLASS_PATH, "jist.swans.Main " + OnSwans.class.getName());
    assertThat(Jist.stock(launch).out()).contains("jist.swans.app.io.BufferedInputStream");
  }

  @Test
  void aJobForAServerIsLeftAsStock() throws IOException {
    try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      new Thread(() -> hangUp(server)).start();
      String job = "-r 127.0.0.1:" + server.getLocalPort() + " " + ModernJava.class.getName();
      Outcome run = Jist.launch(scratch, Jist.CLASS_PATH, job).underAgentVerbatim("");
      assertThat(run.soleAgentLine()).contains("remote or server mode", "as stock");
    }
  }

  private static void hangUp(ServerSocket server) {
    try {
      while (true) {
        server.accept().close();
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }
}
