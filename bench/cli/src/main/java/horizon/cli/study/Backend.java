package horizon.cli.study;

import java.io.IOException;

/** Where a study's runs are done. */
public interface Backend {
  /** Returns once the agenda has no run left, and all have been reported to it. */
  void run(Setting setting, Agenda agenda) throws IOException, InterruptedException;
}
