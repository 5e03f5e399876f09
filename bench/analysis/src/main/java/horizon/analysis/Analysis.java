package horizon.analysis;

import horizon.analysis.advice.Finding;
import horizon.analysis.advice.Findings;
import horizon.analysis.advice.SiteUses;
import horizon.analysis.advice.Suggestions;
import horizon.analysis.replay.Calibration;
import horizon.analysis.replay.Forecast;
import horizon.analysis.replay.Mode;
import horizon.analysis.replay.Overheads;
import horizon.analysis.replay.Prediction;
import horizon.analysis.replay.Reading;
import horizon.analysis.survey.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * All that is found out about a model.
 *
 * @param threads the count that the findings and the schedules are for
 * @param areOverheadsMeasured if not, they are the usual ones
 * @param portedSpeedUps with the suggestions and no guard; empty if that changes nothing
 */
public record Analysis(
    Subject subject,
    int threads,
    Prediction prediction,
    boolean areOverheadsMeasured,
    SortedMap<Integer, Prediction.SpeedUp> speedUps,
    SortedMap<Integer, Prediction.SpeedUp> portedSpeedUps,
    Suggestions suggestions,
    SiteUses sites,
    List<Finding> findings,
    Excerpt excerpt) {

  private static final List<Integer> THREAD_COUNTS = List.of(1, 2, 4, 8, 16, 32, 64);

  /** A shorter probe shows little but cold code. */
  private static final double LEAST_PROBE_NANOS = 1.5e9;

  /** Takes the time that the solver may have; zero leaves it out. */
  public static Analysis of(Subject subject, int threads, double solveSeconds) {
    Survey baseline = subject.baseline();
    Survey sample = subject.sample();
    SortedSet<Integer> counts = new TreeSet<>(THREAD_COUNTS);
    counts.add(threads);
    var suggestions = new Suggestions(baseline, sample);
    // Where conflicts have not been seen, the likely units stand in for them.
    Reading reading =
        subject.mode().isGuarded() && !subject.showsConflicts()
            ? suggestions.unitsOnly()
            : Reading.AS_TRACED;
    var forecast = new Forecast(baseline, sample, subject.mode(), reading);
    boolean isMeasured =
        sample != baseline && subject.isProbeTimed() && sample.loopNanos() >= LEAST_PROBE_NANOS;
    Overheads overheads =
        isMeasured
            ? Calibration.of(baseline, sample, forecast)
            : Overheads.usual(subject.mode(), baseline.events());
    boolean hasDeclared = baseline.types().stream().anyMatch(type -> type.type().isDeclared());
    var prediction = new Prediction(subject, forecast, overheads, hasDeclared);
    var sites = new SiteUses(sample, suggestions);
    return new Analysis(
        subject,
        threads,
        prediction,
        isMeasured,
        prediction.speedUps(counts),
        ported(subject, suggestions, overheads, counts),
        suggestions,
        sites,
        Findings.of(subject, prediction, threads, sites, suggestions),
        Excerpt.of(sample, subject.mode(), reading, overheads, threads, solveSeconds));
  }

  private static SortedMap<Integer, Prediction.SpeedUp> ported(
      Subject subject, Suggestions suggestions, Overheads overheads, SortedSet<Integer> counts) {
    if (!suggestions.declaresAny() || (!subject.mode().isGuarded() && !suggestions.changesAny())) {
      return Collections.emptySortedMap();
    }
    var forecast = new Forecast(subject.baseline(), subject.sample(), Mode.DECLARED, suggestions);
    Overheads unguarded =
        subject.mode().isGuarded()
            ? Overheads.usual(Mode.DECLARED, subject.baseline().events())
            : overheads;
    return new Prediction(subject, forecast, unguarded, true).speedUps(counts);
  }

  /** What the prediction rests on, and what it could not see. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(subject.notes());
    if (subject.baseline().isCut()) {
      notes.add("The trace was cut short, so its last events are missing.");
    }
    boolean isRefused = prediction.refusal() != Prediction.Refusal.NONE;
    if (subject.mode().isGuarded() && !subject.showsConflicts() && !isRefused) {
      notes.add(
          "The guard did not follow these events, so the prediction assumes that only events of"
              + " one unit conflict. Analyse the model itself to see its conflicts.");
    }
    if (subject.baseline().isParallel()) {
      notes.add(
          "The trace is of a parallel run, so its processing times include what the guard and the"
              + " other threads added.");
    }
    double covered = (double) subject.sample().events() / (double) subject.baseline().events();
    if (covered < 0.95 && !isRefused) {
      notes.add(
          "The parallel sample reached the first %s of the events; --sample sets its length."
              .formatted(Format.percent(covered)));
    }
    return notes;
  }

  /** The metrics need true durations, which only a run that asks for them has. */
  public Survey withDurations() {
    return subject.sample().events() >= subject.baseline().events()
        ? subject.sample()
        : subject.baseline();
  }
}
