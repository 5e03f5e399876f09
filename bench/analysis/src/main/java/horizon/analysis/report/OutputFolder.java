package horizon.analysis.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import horizon.analysis.Analysis;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** Where an analysis goes. It replaces an earlier one, and nothing that a user has written. */
public record OutputFolder(Path path) {
  private static final String SUMMARY = "summary.json";
  private static final String REPORT = "report.html";
  private static final String SEAL = "\n# Once edited, this file is not replaced. Checksum: ";

  /** A file's kind shows within this. */
  private static final int HEAD_BYTES = 400;

  private static final int MOST_SUGGESTED_BYTES = 4 << 20;

  /** Why it cannot be written, to be asked before the model is run. */
  public Optional<String> problem() throws IOException {
    Path existing = path.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      return Optional.of(existing + " is a file, not a folder");
    }
    if (!Files.isWritable(existing)) {
      return Optional.of("cannot write to " + existing);
    }
    for (String name : List.of(SUMMARY, REPORT)) {
      Path file = path.resolve(name);
      String mark = name.equals(SUMMARY) ? "\"predictedSpeedup\"" : Page.GENERATOR;
      if (Files.exists(file) && !head(file, HEAD_BYTES).contains(mark)) {
        return Optional.of(file + " is not from an earlier analysis, and would be overwritten");
      }
    }
    return Optional.empty();
  }

  /** Returns the files that it has written. */
  public List<Path> write(Analysis analysis) throws IOException {
    Files.createDirectories(path);
    Path durations = path.resolve("durations.properties");
    for (int copy = 2; Files.exists(durations) && !isUnedited(durations); copy++) {
      durations = path.resolve("durations-" + copy + ".properties");
    }
    String suggested = SuggestedFile.of(analysis);
    return List.of(
        Replacement.write(path.resolve(REPORT), out -> out.write(Page.of(analysis, suggested))),
        Replacement.write(path.resolve(SUMMARY), out -> out.write(Summary.of(analysis))),
        Replacement.write(durations, out -> out.write(sealed(suggested))));
  }

  private static String sealed(String text) {
    var checksum = new CRC32();
    checksum.update(text.getBytes(UTF_8));
    return text + SEAL + Long.toHexString(checksum.getValue()) + "\n";
  }

  private static boolean isUnedited(Path file) throws IOException {
    String text = head(file, MOST_SUGGESTED_BYTES);
    int seal = text.lastIndexOf(SEAL);
    return seal >= 0 && text.equals(sealed(text.substring(0, seal)));
  }

  private static String head(Path file, int bytes) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), UTF_8);
    }
  }
}
