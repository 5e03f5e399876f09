package horizon.cli.partition;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Model;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** The command line of each JVM: a new secret, a port on loopback, and its share of the cores. */
public final class Lineup {
  /** The agent's options that the command sets itself. */
  public static final List<String> OWN_OPTIONS =
      List.of("jvms", "jvm", "leader", "listen", "keyfile");

  // Below the ports that systems give to outgoing connections, one of which could take ours.
  private static final int FIRST_PORT = 20_000;
  private static final int PORTS = 12_000;
  private static final int PORTS_TRIED = 100;

  private final Installation installation = Installation.locate();
  private final int size;
  private final AgentOptions typed;
  private final Model model;
  private final Path keyfile;
  private final int port;
  private final Statistics stats;

  /** The scratch folder must be closed to other users, since it gets the secret. */
  Lineup(int size, AgentOptions typed, List<String> javaArguments, Path scratch)
      throws IOException {
    this.size = size;
    this.typed = typed;
    model = Model.ofUser(javaArguments);
    SecureRandom random = new SecureRandom();
    byte[] secret = new byte[32];
    random.nextBytes(secret);
    keyfile = Files.writeString(scratch.resolve("key"), HexFormat.of().formatHex(secret));
    port = freePort(random);
    stats = new Statistics(size, scratch, given("stats"));
  }

  int size() {
    return size;
  }

  Statistics stats() {
    return stats;
  }

  List<String> command(int jvm) {
    AgentOptions options =
        typed
            .with("jvms", "" + size)
            .with("jvm", "" + jvm)
            .with("leader", "127.0.0.1:" + port)
            .with("listen", "127.0.0.1")
            .without("stats");
    if (given("threads").isEmpty()) {
      int share = Math.max(1, Runtime.getRuntime().availableProcessors() / size);
      options = options.with("threads", "" + share);
    }
    // Paths go as properties, in which a comma does no harm. The last of a name counts.
    List<String> properties = new ArrayList<>();
    properties.add("-Dhorizon-cli.launcher=" + ProcessHandle.current().pid());
    properties.add("-Dhorizon.keyfile=" + keyfile);
    properties.add("-Dhorizon.stats=" + stats.fileOf(jvm));
    List<String> arguments = new ArrayList<>(model.javaArguments());
    arguments.removeIf(
        argument -> argument.matches("-Dhorizon\\.(stats|trace|profile|keyfile)=.*"));
    for (String key : List.of("trace", "profile")) {
      options = options.without(key);
      given(key).ifPresent(file -> properties.add("-Dhorizon." + key + "=" + file + "." + jvm));
    }
    arguments.addAll(0, properties);
    return installation.underAgent(options, arguments);
  }

  private Optional<String> given(String key) {
    return typed.inEffect(key, model, System.getenv());
  }

  private static int freePort(SecureRandom random) throws IOException {
    for (int tried = 1; ; tried++) {
      int candidate = FIRST_PORT + random.nextInt(PORTS);
      try (var probe =
          new ServerSocket(candidate, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
        return probe.getLocalPort();
      } catch (BindException inUse) {
        if (tried == PORTS_TRIED) {
          throw inUse;
        }
      }
    }
  }
}
