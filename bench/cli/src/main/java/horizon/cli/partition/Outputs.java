package horizon.cli.partition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import horizon.cli.launch.Jvm;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The JVMs' output as one: JVM 0's as it comes, and then each other one's in turn. */
final class Outputs {
  private static final String AGENT_LINE = "horizon: ";
  private static final int LONGEST_PIECE = 1 << 16;

  private final Path scratch;
  private CompletableFuture<?> firstErrors = CompletableFuture.completedFuture(null);
  private boolean hasPrinted;

  Outputs(Path scratch) {
    this.scratch = scratch;
  }

  Jvm start(int jvm, ProcessBuilder builder) throws IOException {
    if (jvm > 0) {
      return Jvm.start(builder.redirectOutput(out(jvm).toFile()).redirectError(err(jvm).toFile()));
    }
    Jvm first = Jvm.start(builder.redirectOutput(ProcessBuilder.Redirect.INHERIT));
    firstErrors =
        CompletableFuture.runAsync(
            () -> showAndKeep(first.standardError()), work -> new Thread(work, "stderr").start());
    return first;
  }

  private void showAndKeep(InputStream errors) {
    byte[] buffer = new byte[LONGEST_PIECE];
    try (OutputStream kept = Files.newOutputStream(err(0))) {
      for (int read = errors.read(buffer); read >= 0; read = errors.read(buffer)) {
        System.err.write(buffer, 0, read);
        kept.write(buffer, 0, read);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Prints the rest, once. The agent's lines appear once, and so does a complaint that all JVMs
   * share.
   */
  synchronized void print(int jvms, boolean failed) throws IOException {
    if (hasPrinted || jvms == 0) {
      return;
    }
    hasPrinted = true;
    firstErrors.join();
    Set<String> said = new HashSet<>();
    forEachLine(err(0), line -> isNew(line, said));
    for (int jvm = 1; jvm < jvms; jvm++) {
      Files.copy(out(jvm), System.out);
      if (!failed || Files.mismatch(err(0), err(jvm)) >= 0) {
        forEachLine(
            err(jvm),
            line -> {
              if (isNew(line, said)) {
                System.err.writeBytes(line.getBytes(ISO_8859_1));
              }
            });
      }
    }
    System.out.flush();
  }

  private static boolean isNew(String line, Set<String> said) {
    return !line.startsWith(AGENT_LINE) || said.add(line);
  }

  /** Gives each line with its ending, a character for each byte, and a very long one in pieces. */
  private static void forEachLine(Path file, Consumer<String> action) throws IOException {
    var line = new ByteArrayOutputStream();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        line.write(next);
        if (next == '\n' || line.size() == LONGEST_PIECE) {
          action.accept(line.toString(ISO_8859_1));
          line.reset();
        }
      }
    }
    action.accept(line.toString(ISO_8859_1));
  }

  private Path out(int jvm) {
    return scratch.resolve("stdout" + jvm);
  }

  private Path err(int jvm) {
    return scratch.resolve("stderr" + jvm);
  }
}
