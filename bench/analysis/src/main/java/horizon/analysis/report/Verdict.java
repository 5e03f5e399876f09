package horizon.analysis.report;

import horizon.analysis.Analysis;
import horizon.analysis.Format;
import horizon.analysis.advice.Finding;
import horizon.analysis.replay.Prediction.SpeedUp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;

/** The answer in a few lines. */
public final class Verdict {
  private static final double WORTHWHILE = 1.1;

  /** More threads are not worth having for less than the rest of the gain. */
  private static final double NEARLY_ALL = 0.9;

  private static final int FINDINGS_SHOWN = 3;

  private final Analysis analysis;

  public Verdict(Analysis analysis) {
    this.analysis = analysis;
  }

  public boolean threadsHelp() {
    return best(analysis.speedUps(), SpeedUp::ofProcess) >= WORTHWHILE;
  }

  /** It begins in lower case. */
  public String headline() {
    if (!threadsHelp()) {
      return "threads will not help";
    }
    boolean helpsHere = here(analysis.speedUps()).ofProcess() >= WORTHWHILE;
    return (helpsHere ? "threads will help: " : "only more threads will help: ")
        + describe(analysis.speedUps(), SpeedUp::ofProcess);
  }

  /** What would change the answer. */
  public List<String> prospects() {
    List<String> lines = new ArrayList<>();
    double now = best(analysis.speedUps(), SpeedUp::ofProcess);
    if (best(analysis.speedUps(), SpeedUp::ofLongRun) >= WORTHWHILE * Math.max(1, now)) {
      lines.add("A much longer run: " + describe(analysis.speedUps(), SpeedUp::ofLongRun) + ".");
    }
    SortedMap<Integer, SpeedUp> ported = analysis.portedSpeedUps();
    if (!ported.isEmpty()
        && best(ported, SpeedUp::ofProcess) >= WORTHWHILE
        && (best(ported, SpeedUp::ofProcess) >= WORTHWHILE * now
            || here(ported).ofProcess() >= WORTHWHILE * here(analysis.speedUps()).ofProcess())) {
      lines.add(
          "With the suggested durations and isolation=declared, if its units share nothing: "
              + describe(ported, SpeedUp::ofProcess)
              + ".");
    }
    return lines;
  }

  /** The model and its run. */
  public String measured() {
    var baseline = analysis.subject().baseline();
    return "%s events on %s, of %s on average; %s on one thread"
        .formatted(
            Format.count(baseline.events()),
            Format.name(baseline.firstRun().host()),
            Format.time(analysis.prediction().eventNanos()),
            Format.time(analysis.prediction().processNanos()));
  }

  /** For a terminal, in ASCII but for the model's names. */
  public String text() {
    List<String> lines = new ArrayList<>();
    lines.add("run       " + measured());
    lines.add("verdict   " + headline());
    prospects().forEach(line -> lines.add("          " + line));
    List<Finding> findings = analysis.findings();
    boolean isRuledOut = !findings.isEmpty() && Double.isNaN(findings.get(0).share());
    for (Finding finding : findings.stream().limit(isRuledOut ? 1 : FINDINGS_SHOWN).toList()) {
      String share = isRuledOut ? "why" : Format.percent(finding.share()) + " lost";
      lines.add("%-9s %s".formatted(share, finding.what()));
      finding.places().stream().limit(1).forEach(place -> lines.add("          at " + place));
      lines.add("          " + finding.advice());
    }
    analysis.notes().forEach(note -> lines.add("note      " + Format.name(note)));
    return String.join(System.lineSeparator(), lines).replace("×", "x").replace("µs", "us");
  }

  private String describe(SortedMap<Integer, SpeedUp> speedUps, ToDoubleFunction<SpeedUp> which) {
    double best = best(speedUps, which);
    Map.Entry<Integer, SpeedUp> enough =
        speedUps.entrySet().stream()
            .filter(entry -> which.applyAsDouble(entry.getValue()) >= NEARLY_ALL * best)
            .findFirst()
            .orElseThrow();
    String text =
        "predicted %s on %d threads"
            .formatted(Format.speedUp(which.applyAsDouble(here(speedUps))), analysis.threads());
    return enough.getKey() <= analysis.threads()
        ? text + ", and little more on any number"
        : "%s, %s on %d"
            .formatted(
                text, Format.speedUp(which.applyAsDouble(enough.getValue())), enough.getKey());
  }

  private SpeedUp here(SortedMap<Integer, SpeedUp> speedUps) {
    return Objects.requireNonNull(speedUps.get(analysis.threads()));
  }

  private static double best(SortedMap<Integer, SpeedUp> all, ToDoubleFunction<SpeedUp> which) {
    return all.values().stream().mapToDouble(which).max().orElse(1);
  }
}
