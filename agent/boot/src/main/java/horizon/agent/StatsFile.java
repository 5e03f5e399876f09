package horizon.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import horizon.bytecode.Replacements;
import horizon.engine.Setup;
import horizon.engine.report.BadInputException;
import horizon.engine.report.Messages;
import horizon.engine.report.Totals;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The JSON file of the {@code stats} option. */
final class StatsFile {
  private static final int FORMAT_VERSION = 1;

  private final File file;

  private StatsFile(File file) {
    this.file = file;
  }

  /** Refuses now a path that could not be written at the end of a long run. */
  static StatsFile at(String path, @Nullable String durationsPath, @Nullable String profilePath)
      throws BadInputException {
    File file = new File(path).getAbsoluteFile();
    File folder = file.getParentFile();
    String problem = null;
    if (file.isDirectory()) {
      problem = "it is a folder";
    } else if (folder == null || !folder.isDirectory()) {
      problem = "there is no folder " + folder;
    } else if (!(file.exists() ? file : folder).canWrite()) {
      problem = "permission denied";
    } else if (durationsPath != null && isSame(file, new File(durationsPath))) {
      problem = "it is the durations file";
    } else if (profilePath != null && isSame(file, new File(profilePath))) {
      problem = "it is the profile";
    }
    if (problem != null) {
      throw new BadInputException("cannot write stats to '" + path + "': " + problem + ".");
    }
    return new StatsFile(file);
  }

  static boolean isSame(File first, File second) {
    try {
      return first.getCanonicalFile().equals(second.getCanonicalFile());
    } catch (IOException unresolved) {
      return false;
    }
  }

  private static String quoted(List<String> names) {
    return names.isEmpty() ? "" : '"' + String.join("\", \"", names) + '"';
  }

  void write(String host, Setup setup, Totals.Sum totals, @Nullable String partitions) {
    String json =
        "{\n  \"formatVersion\": "
            + FORMAT_VERSION
            + ",\n  \"host\": \""
            + host
            + "\",\n  \"sync\": \""
            + setup.sync().name().toLowerCase(Locale.ROOT)
            + "\",\n  \"isolation\": \""
            + (setup.isChecked() ? "checked" : "declared")
            + "\",\n  \"threads\": "
            + setup.threads()
            + ",\n  \"runs\": "
            + totals.runs
            + ",\n  \"events\": "
            + totals.events
            + ",\n  \"overlapped\": "
            + totals.overlapped
            + ",\n  \"speculated\": "
            + totals.speculated
            + ",\n  \"undone\": "
            + totals.undone
            + ",\n  \"undoneShare\": "
            + Math.round(1e4 * totals.undoneShare()) / 1e4
            + ",\n  \"phase\": \""
            + setup.learning().phase().name().toLowerCase(Locale.ROOT)
            + "\",\n  \"replaced\": ["
            + quoted(Replacements.made())
            + (partitions == null ? "]" : "],\n  \"partitions\": " + partitions)
            + "\n}\n";
    try (OutputStream out = new FileOutputStream(file)) {
      out.write(json.getBytes(UTF_8));
    } catch (IOException e) {
      Messages.say("cannot write stats: " + e.getMessage());
    }
  }
}
