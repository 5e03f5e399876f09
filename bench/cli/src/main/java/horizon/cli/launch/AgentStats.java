package horizon.cli.launch;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the agent writes to its {@code stats} file.
 *
 * @param undoneShare the share of the handlers' time that was undone, from 0 to 1
 */
public record AgentStats(
    @Nullable String host,
    String sync,
    int threads,
    long events,
    long overlapped,
    long undone,
    double undoneShare,
    @Nullable Traffic partitions) {
  /** What passed between the JVMs of a partitioned run. The times are means over them. */
  public record Traffic(
      int jvms, long messages, long frames, double runSeconds, double blockedSeconds) {}

  /** Empty where the JVM ended too abruptly to write the file. */
  public static Optional<AgentStats> read(Path file) throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(new Gson().fromJson(Files.readString(file), AgentStats.class));
    } catch (JsonParseException cutShort) {
      return Optional.empty();
    }
  }

  /** Whether the model used a simulator that does not start without the agent. */
  public boolean hostNeedsRepairs() {
    List<String> used = host == null ? List.of() : List.of(host.split("\\+"));
    return Stream.of(Host.values()).anyMatch(h -> h.needsRepairs() && used.contains(h.toString()));
  }

  /** Whether the model used a simulator that the agent supports. */
  public boolean foundHost() {
    return host != null && !host.isEmpty() && !host.equals("none");
  }
}
