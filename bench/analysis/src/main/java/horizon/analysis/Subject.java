package horizon.analysis;

import horizon.analysis.replay.Mode;
import horizon.analysis.survey.Survey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a model.
 *
 * @param baseline its whole run, best on one thread
 * @param processNanos how long the baseline's JVM ran
 * @param probe the beginning of a run that was told to go parallel; null if there was none
 * @param isProbeTimed whether each of the probe's threads had a core, so that its times count
 * @param isAuto whether the agent is left to choose between {@code mode} and running in order
 * @param notes what the reader should know about these runs
 */
public record Subject(
    String title,
    Survey baseline,
    double processNanos,
    @Nullable Survey probe,
    boolean isProbeTimed,
    Mode mode,
    boolean isAuto,
    List<String> notes) {

  /** What would be known from the baseline's trace alone. */
  public Subject withoutProbe() {
    return new Subject(title, baseline, processNanos, null, false, mode, isAuto, notes);
  }

  /** The trace that says most about what events wait for. */
  public Survey sample() {
    return probe != null && probe.isParallel() ? probe : baseline;
  }

  /** Whether the guard has shown which events depend on each other. */
  public boolean showsConflicts() {
    return sample().isParallel() && sample().firstRun().isGuarded();
  }

  /** Whether the agent would not let events overlap even when it was told to. */
  public boolean staysInOrder() {
    return probe != null && !probe.isParallel();
  }
}
