package horizon.cli.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import horizon.cli.launch.BadInputException;
import horizon.cli.study.file.Study;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The record of a study: a line that says which study it is, and one for each run as it ends. A
 * line counts once its line break is written, so a kill at any moment leaves a journal that can go
 * on.
 */
final class Journal implements Closeable {
  private static final int FORMAT_VERSION = 1;

  /** A power failure loses the runs of no longer than this. */
  private static final long SYNC_NANOS = 2_000_000_000;

  private static final Gson GSON = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  private final Path path;

  // Unlike a channel's, its writes cannot be broken off by an interrupt.
  private final RandomAccessFile file;
  private long syncedAt = System.nanoTime();

  /** Opens it or begins it, and hands over the results that it has. */
  Journal(Path path, Study study, Consumer<Result> earlier) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
    try {
      lock();
      resume(study, earlier);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private void lock() throws IOException {
    try {
      if (file.getChannel().tryLock() != null) {
        return;
      }
    } catch (OverlappingFileLockException heldHere) {
      // The same as for another process.
    }
    throw new BadInputException("another study is running in " + path.getParent());
  }

  private void resume(Study study, Consumer<Result> earlier) throws IOException {
    // Closing any other stream on the file would give up the lock.
    InputStream in = new BufferedInputStream(new FileInputStream(file.getFD()));
    byte[] header = readLine(in);
    JsonElement stored = header == null ? null : studyIn(header);
    long end = header == null ? 0 : header.length + 1;
    int number = 1;
    for (byte[] line = readLine(in); line != null; line = readLine(in)) {
      if (!identityOf(study).equals(stored)) {
        throw changed(study, stored);
      }
      earlier.accept(resultIn(line, ++number, study));
      end += line.length + 1;
    }
    // With no result yet there is nothing to mix up.
    file.setLength(number == 1 ? 0 : end);
    file.seek(file.length());
    if (number == 1) {
      var first = new JsonObject();
      first.addProperty("formatVersion", FORMAT_VERSION);
      first.add("study", identityOf(study));
      write(first);
    }
  }

  private static byte @Nullable [] readLine(InputStream in) throws IOException {
    var line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return null;
      }
      line.write(next);
    }
    return line.toByteArray();
  }

  private JsonElement studyIn(byte[] header) {
    JsonObject json = parse(header, JsonObject.class, 1);
    if (!json.has("study") || !json.has("formatVersion")) {
      throw damaged(1);
    }
    if (!json.get("formatVersion").toString().equals("" + FORMAT_VERSION)) {
      throw new BadInputException(
          "%s has format %s, and this release reads %d; use a newer Horizon"
              .formatted(path, json.get("formatVersion"), FORMAT_VERSION));
    }
    return json.get("study");
  }

  private Result resultIn(byte[] line, int number, Study study) {
    Result result = parse(line, Result.class, number);
    if (result.run() < 1
        || result.run() > study.runs()
        || result.problem() == null
        || result.values() == null
        || result.values().size() != study.metrics().size()) {
      throw damaged(number);
    }
    return result;
  }

  private <T> T parse(byte[] line, Class<T> type, int number) {
    try {
      T parsed = GSON.fromJson(new String(line, UTF_8), type);
      if (parsed == null) {
        throw damaged(number);
      }
      return parsed;
    } catch (JsonParseException e) {
      throw damaged(number);
    }
  }

  private BadInputException damaged(int line) {
    return new BadInputException(
        "%s is damaged in line %d; delete that line to have its run done again"
            .formatted(path, line));
  }

  private BadInputException changed(Study study, @Nullable JsonElement stored) {
    JsonObject now = identityOf(study);
    String differing =
        now.keySet().stream()
            .filter(
                key -> !(stored instanceof JsonObject then && now.get(key).equals(then.get(key))))
            .findFirst()
            .orElse("contents");
    return new BadInputException(
        "the study file has changed (its %s) since the results in %s; undo that, or give another --out"
            .formatted(differing, path.getParent()));
  }

  /** All that the file says, however it is laid out. Stored journals rely on these keys. */
  private static JsonObject identityOf(Study study) {
    var json = new JsonObject();
    json.addProperty("workload", study.workload());
    json.addProperty("host", study.host());
    json.add("parameters", GSON.toJsonTree(study.parameters()));
    json.add("arguments", GSON.toJsonTree(study.arguments()));
    json.add("metrics", GSON.toJsonTree(study.metrics()));
    json.addProperty("replications", study.replications());
    json.addProperty("seed", Long.toString(study.baseSeed()));
    json.addProperty("timeout", Double.toString(study.timeoutSeconds()));
    json.addProperty("agent", study.agentOptions());
    return json;
  }

  void append(Result result) throws IOException {
    write(GSON.toJsonTree(result));
    if (System.nanoTime() - syncedAt > SYNC_NANOS) {
      file.getFD().sync();
      syncedAt = System.nanoTime();
    }
  }

  private void write(JsonElement line) throws IOException {
    file.write((GSON.toJson(line) + "\n").getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    try (file) {
      file.getFD().sync();
    }
  }
}
