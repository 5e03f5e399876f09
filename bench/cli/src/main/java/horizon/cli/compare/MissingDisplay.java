package horizon.cli.compare;

import horizon.cli.diff.Excerpt;
import java.io.IOException;
import java.nio.file.Path;

/** Recognises a run in which DESMO-J could not open its progress bar, as on a server. */
final class MissingDisplay {
  private static final String EXCEPTION = "java.awt.HeadlessException";

  /** Tells it from a window of the model's own. */
  private static final String PROGRESS_BAR = "desmoj.core.simulator.ExpProgressBar.<init>";

  private MissingDisplay() {}

  static boolean stopped(Run run) throws IOException {
    return isReportedIn(run.stderr()) || isReportedIn(run.stdout());
  }

  private static boolean isReportedIn(Path output) throws IOException {
    return Excerpt.mentions(output, EXCEPTION) && Excerpt.mentions(output, PROGRESS_BAR);
  }
}
