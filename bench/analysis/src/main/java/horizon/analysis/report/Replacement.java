package horizon.analysis.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a text file in one step, so that a kill or a full disk does not cost the earlier one. */
public final class Replacement {
  /** Produces a file's text. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private Replacement() {}

  /** Returns the file. */
  public static Path write(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + "." + System.nanoTime() + ".part");
    try {
      try (Writer out =
          new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft), UTF_8))) {
        content.writeTo(out);
      }
      return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
