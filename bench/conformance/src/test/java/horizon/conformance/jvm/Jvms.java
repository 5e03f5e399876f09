package horizon.conformance.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** The JVMs of one partitioned run, started as a user would on several machines. */
public final class Jvms {
  private final int count;
  private final String shared;
  private final Path keyfile;

  public Jvms(Path scratch, int count) {
    this.count = count;
    shared = "jvms=" + count + ",leader=127.0.0.1:" + freePort();
    keyfile = newKeyfile(scratch);
  }

  public static Path newKeyfile(Path scratch) {
    try {
      return Files.writeString(Files.createTempFile(scratch, "key", ""), "" + UUID.randomUUID());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One below those that outgoing connections get. */
  private static int freePort() {
    while (true) {
      int port = ThreadLocalRandom.current().nextInt(20_000, 32_000);
      try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return probe.getLocalPort();
      } catch (IOException inUse) {
        // Try another.
      }
    }
  }

  public CompletableFuture<Outcome> start(int jvm, Launch launch, String options) {
    String key = options.contains("keyfile=") ? "" : ",keyfile=" + keyfile;
    return CompletableFuture.supplyAsync(
        () -> launch.underAgent(shared + key + ",jvm=" + jvm + "," + options),
        work -> new Thread(work).start());
  }

  public List<Outcome> run(Launch launch, String options) {
    List<CompletableFuture<Outcome>> started =
        IntStream.range(0, count).mapToObj(jvm -> start(jvm, launch, options)).toList();
    return started.stream().map(CompletableFuture::join).toList();
  }

  /** Asserts that JVM 0 gave stock's results, and the others nothing. */
  public static void assertIdentical(List<Outcome> jvms, Outcome stock) {
    jvms.get(0).assertIdenticalTo(stock.assertSucceeded());
    for (Outcome other : jvms.subList(1, jvms.size())) {
      assertThat(other.exitCode() + other.out() + other.err()).as("%s", other).isEqualTo("0");
    }
  }

  /** Asserts that each has ended without results, and with one line that names the cause. */
  public static void assertAllSay(List<Outcome> jvms, String causePattern) {
    for (Outcome jvm : jvms) {
      assertThat(jvm.soleAgentLine()).containsPattern(causePattern);
    }
    assertAllFail(jvms, causePattern);
  }

  /** The same, but beside that line there may be the model's stack trace. */
  public static void assertAllFail(List<Outcome> jvms, String causePattern) {
    for (Outcome jvm : jvms) {
      assertThat(jvm.agentLines()).singleElement().asString().containsPattern(causePattern);
      assertThat(jvm.exitCode()).as("exit code of %s", jvm).isEqualTo(3);
      assertThat(jvm.out()).isEmpty();
    }
  }
}
