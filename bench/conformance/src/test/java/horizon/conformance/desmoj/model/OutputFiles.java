package horizon.conformance.desmoj.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import desmoj.core.simulator.Experiment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Moves an experiment's files to standard output, where a difference points to its model. */
public final class OutputFiles {
  /** Each file's footer has the date, and the report has the run's wall-clock time. */
  private static final Pattern STAMP =
      Pattern.compile(
          "\\w{3} \\w{3} \\d\\d \\d\\d:\\d\\d:\\d\\d \\S+ \\d{4}"
              + "|(?<=Computation duration \\(HH:MM:SS\\)</td><td>)\\d\\d:\\d\\d:\\d\\d");

  private OutputFiles() {}

  /** To be called once the experiment has finished. */
  public static void print(Experiment experiment) {
    for (String kind : List.of("report", "trace", "debug", "error")) {
      Path file = Path.of(experiment.getName() + "_" + kind + ".html");
      if (Files.exists(file)) {
        System.out.println(file + ":\n" + STAMP.matcher(take(file)).replaceAll("<stamp>"));
      }
    }
  }

  private static String take(Path file) {
    try {
      String text = Files.readString(file, ISO_8859_1);
      Files.delete(file);
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
