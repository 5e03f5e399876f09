package horizon.analysis.advice;

import horizon.analysis.Format;
import horizon.analysis.Subject;
import horizon.analysis.replay.Overheads;
import horizon.analysis.replay.Prediction;
import java.util.ArrayList;
import java.util.List;

/** What to say about the run as a whole. */
final class RunAdvice {
  private static final String REPLICATE = "For more, run replications side by side.";

  private RunAdvice() {}

  static List<Finding> on(Subject subject, Prediction prediction, int threads, double engineShare) {
    List<Finding> findings = new ArrayList<>();
    double nanos = prediction.parallelNanos(threads);
    Overheads overheads = prediction.overheads();
    double outside = prediction.processNanos() - prediction.loopNanos();
    findings.add(
        finding(
            "%s pass outside the event loop, on one thread.".formatted(Format.time(outside)),
            outside / nanos * (threads - 1) / threads,
            "That is the JVM's start, setting up and reporting. Shorten these, or simulate more"
                + " in one process."));
    double warmUp = prediction.leadNanos() * (threads - 1) / threads + overheads.warmUpNanos();
    if (prediction.refusal() == Prediction.Refusal.NONE) {
      findings.add(
          finding(
              "%s go to measuring the model and compiling the parallel code."
                  .formatted(Format.time(warmUp)),
              Math.min(1, warmUp / nanos),
              "That is paid once, so a longer run gains more."));
    }
    findings.add(
        finding(
            "Dispatching and retiring take %s for each event of %s, on one thread."
                .formatted(
                    Format.time(overheads.perEventNanos()), Format.time(prediction.eventNanos())),
            engineShare,
            "Use fewer, larger events: merge the cheap ones into those that schedule them."));
    double added = subject.baseline().handlerNanos() * (overheads.slowdown() - 1);
    findings.add(
        finding(
            "Handlers take %s as long %s."
                .formatted(
                    Format.speedUp(overheads.slowdown()),
                    subject.mode().isGuarded() ? "under the guard" : "beside each other"),
            added / nanos / threads,
            subject.mode().isGuarded()
                ? "The guard's cost grows with the objects that an event touches. Port the model"
                    + " with the suggested durations, and run it with isolation=declared."
                : "The threads compete for caches, memory or one physical core. Keep each unit's"
                    + " data compact, and allocate less."));
    findings.removeIf(finding -> !(finding.share() >= Findings.NOTABLE_SHARE));
    if (prediction.refusal() != Prediction.Refusal.NONE) {
      findings.add(refusal(subject, prediction));
    }
    return findings;
  }

  private static Finding refusal(Subject subject, Prediction prediction) {
    return switch (prediction.refusal()) {
      case CHEAP_EVENTS ->
          finding(
              "Events take %s on average, and threads pay from about %s."
                  .formatted(
                      Format.time(prediction.eventNanos()),
                      Format.time(prediction.thresholdNanos())),
              Double.NaN,
              "The agent runs them in order, with its faster event list. " + REPLICATE);
      case NO_UNITS ->
          finding(
              "No event is declared, so each runs alone.",
              Double.NaN,
              "Use the suggested durations, or leave isolation=declared out.");
      case PROCESSES ->
          finding(
              "Most events are the turns of processes, which run alone.",
              Double.NaN,
              "The agent makes switching between them faster instead. " + REPLICATE);
      case SHORT_RUNS ->
          finding(
              "Each of the %s runs takes only %s."
                  .formatted(
                      Format.count(subject.baseline().runs()),
                      Format.time(prediction.loopNanos() / subject.baseline().runs())),
              Double.NaN,
              "That cannot pay for starting threads. Spread the runs over several JVMs.");
      case SHORT_PROCESS ->
          finding(
              "The events take only %s, and the agent first measures them for %s."
                  .formatted(
                      Format.time(prediction.loopNanos()), Format.time(prediction.leadNanos())),
              Double.NaN,
              "Analyse a run of the length that you mean to use.");
      default ->
          finding(
              "The agent keeps this model's events in order.",
              Double.NaN,
              "Any message of its own is among the notes. It gives none where events are very few, or most belong to a simulator that runs inside an event.");
    };
  }

  private static Finding finding(String what, double share, String advice) {
    return new Finding(Finding.Topic.RUN, what, share, List.of(), advice);
  }
}
