package horizon.cli.study.store;

import java.util.List;

/**
 * A finished run: one line of the journal, whose keys these are.
 *
 * @param run from one
 * @param problem empty if it succeeded
 * @param values of the metrics, as they were printed; all empty if it failed
 */
public record Result(
    int run, String problem, List<String> values, double seconds, int threads, boolean sharedJvm) {
  public boolean isOk() {
    return problem.isEmpty();
  }
}
