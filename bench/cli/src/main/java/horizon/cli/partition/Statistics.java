package horizon.cli.partition;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horizon.cli.launch.AgentStats;
import horizon.cli.launch.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The JVMs' statistics files, and the one that they add up to. */
public final class Statistics {
  private static final String PARTITIONS = "partitions";

  private final int jvms;
  private final Path scratch;
  private final Optional<Path> wanted;

  Statistics(int jvms, Path scratch, Optional<String> wanted) {
    this.jvms = jvms;
    this.scratch = scratch;
    this.wanted = wanted.map(Statistics::pathOf);
  }

  private static Path pathOf(String file) {
    return Path.of(
        file.startsWith("~/") ? System.getProperty("user.home") + file.substring(1) : file);
  }

  /** Refuses now a path that could not be written at the end of a long run. */
  public static void requireWritable(String name) {
    Path file = pathOf(name).toAbsolutePath();
    Path folder = file.getParent();
    String problem = null;
    if (Files.isDirectory(file)) {
      problem = "it is a folder";
    } else if (folder == null || !Files.isDirectory(folder)) {
      problem = "there is no folder " + folder;
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      problem = "permission denied";
    }
    if (problem != null) {
      throw new BadInputException("cannot write stats to '" + name + "': " + problem);
    }
  }

  Path fileOf(int jvm) {
    return scratch.resolve("stats" + jvm);
  }

  boolean hasFinishedARun(int jvm) throws IOException {
    return AgentStats.read(fileOf(jvm))
        .map(AgentStats::partitions)
        .filter(traffic -> traffic.runSeconds() > 0)
        .isPresent();
  }

  /**
   * Writes the sum, if one is wanted. Returns false if the model is known to have no partitions.
   */
  boolean merge() throws IOException {
    List<JsonObject> all = new ArrayList<>();
    for (int jvm = 0; jvm < jvms; jvm++) {
      if (AgentStats.read(fileOf(jvm)).isPresent()) {
        all.add(JsonParser.parseString(Files.readString(fileOf(jvm))).getAsJsonObject());
      }
    }
    if (all.isEmpty()) {
      return true;
    }
    JsonObject sum = all.get(0).deepCopy();
    for (String count : List.of("runs", "events", "overlapped", "speculated", "undone")) {
      sum.addProperty(count, (long) valuesOf(count, all).sum());
    }
    sum.addProperty("undoneShare", rounded(valuesOf("undoneShare", all).sum() / all.size()));
    List<JsonObject> traffic =
        all.stream()
            .filter(one -> one.has(PARTITIONS))
            .map(one -> one.getAsJsonObject(PARTITIONS))
            .toList();
    if (!traffic.isEmpty()) {
      sum.add(PARTITIONS, sumOf(traffic));
    }
    if (wanted.isPresent()) {
      Files.writeString(
          wanted.get(), new GsonBuilder().setPrettyPrinting().create().toJson(sum) + "\n");
    }
    return !traffic.isEmpty();
  }

  private JsonObject sumOf(List<JsonObject> traffic) {
    var sum = new JsonObject();
    sum.addProperty("jvms", jvms);
    for (String count : List.of("messages", "frames")) {
      sum.addProperty(count, (long) valuesOf(count, traffic).sum());
    }
    for (String time : List.of("runSeconds", "blockedSeconds")) {
      sum.addProperty(time, rounded(valuesOf(time, traffic).sum() / traffic.size()));
    }
    return sum;
  }

  private static DoubleStream valuesOf(String key, List<JsonObject> all) {
    return all.stream().mapToDouble(one -> one.get(key).getAsDouble());
  }

  private static double rounded(double value) {
    return Math.round(value * 1e4) / 1e4;
  }
}
