package horizon.cli.analyze;

import horizon.analysis.Subject;
import horizon.analysis.survey.Survey;
import horizon.analysis.trace.TraceReader;
import horizon.cli.compare.AgentFiles;
import horizon.cli.compare.FalseStart;
import horizon.cli.compare.Run;
import horizon.cli.compare.Stage;
import horizon.cli.diff.AgentLines;
import horizon.cli.diff.Excerpt;
import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Model;
import horizon.cli.launch.Terminal;
import horizon.cli.scratch.ScratchFolder;
import horizon.cli.scratch.ViewPlanner;
import horizon.engine.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Traces a model twice: all of it in order, and its beginning in parallel. */
public final class TracedRuns {
  public static final int USUAL_SAMPLE_SECONDS = 20;

  private static final long MOST_TRACE_BYTES = 500_000_000;

  /** Events that {@code auto} will not run in parallel are sampled only for their findings. */
  private static final int SECONDS_FOR_FINDINGS = 4;

  /** Tracing about doubles the time of the cheapest events. */
  private static final double TRACED_CHEAP_NANOS = 2 * Rules.CHEAP_NANOS;

  private static final int LINES_SHOWN = 10;

  private final Installation installation;
  private final Model model;
  private final AgentOptions options;
  private final Choice choice;
  private final Set<String> notes = new LinkedHashSet<>();

  public TracedRuns(Installation installation, Model model, AgentOptions options) {
    this.installation = installation;
    this.model = model;
    this.options = options;
    choice = Choice.of(options, model, System.getenv());
  }

  public Choice choice() {
    return choice;
  }

  public Subject run(String title, ViewPlanner plan, int sampleSeconds)
      throws IOException, InterruptedException, NoEventsException {
    if (!model.bundled()) {
      // Before the scratch folder exists, since it may lie within the working directory.
      plan.copy(Path.of("."));
    }
    try (var scratch = new ScratchFolder()) {
      List<String> arguments = Stage.argumentsOf(model, plan, scratch.path(), redirected -> {});
      var files = new AgentFiles(options, model, plan.workingDirectory(), scratch.path());
      // A trace that the user has asked for is the one in order.
      Path trace =
          files
              .options()
              .inEffect("trace", model, System.getenv())
              .map(Path::of)
              .orElse(scratch.path().resolve("in-order.trace"));
      try (var stage = new Stage(scratch.path(), plan)) {
        AgentOptions inOrder = files.options().with("sync", "sequential");
        Run run = trace(stage, "in-order", inOrder, arguments, trace, seconds -> false);
        FalseStart.rejectBadInput(model, run, files.collectStats());
        Survey baseline = baselineOf(run, trace);
        int seconds = secondsToSample(baseline, sampleSeconds);
        Survey probe =
            seconds == 0
                ? null
                : probe(stage, files.options(), arguments, scratch.path(), baseline, seconds);
        return new Subject(
            title,
            baseline,
            run.exit().seconds() * 1e9,
            probe,
            choice.threads() <= Choice.CORES && seconds == sampleSeconds,
            choice.mode(),
            choice.isAuto(),
            List.copyOf(notes));
      }
    }
  }

  private Run trace(
      Stage stage,
      String name,
      AgentOptions given,
      List<String> arguments,
      Path trace,
      LongPredicate isLongEnough)
      throws IOException, InterruptedException {
    Run run =
        stage.run(
            name,
            installation.underAgent(given.with("trace", trace.toString()), arguments),
            seconds ->
                seconds > 0
                    && (isLongEnough.test(seconds) || trace.toFile().length() > MOST_TRACE_BYTES));
    AgentLines.in(run.stderr()).stream().limit(LINES_SHOWN).forEach(notes::add);
    Terminal.showProgress(name + ": reading the trace");
    return run;
  }

  private Survey baselineOf(Run run, Path trace) throws IOException, NoEventsException {
    if (!hasEvents(trace)) {
      List<String> lines = new ArrayList<>(Excerpt.head(run.stderr(), LINES_SHOWN));
      lines.add(0, "the model ran no event, and ended with exit code " + run.exit().code());
      throw new NoEventsException(String.join(System.lineSeparator() + "  ", lines));
    }
    if (run.exit().wasStopped()) {
      notes.add("The run was stopped after 500 MB of trace. The analysis is of that part.");
    } else if (run.exit().code() != 0) {
      notes.add("The model ended with exit code " + run.exit().code() + ".");
    }
    return Survey.of(trace);
  }

  private int secondsToSample(Survey baseline, int most) {
    double eventNanos = baseline.loopNanos() / (double) baseline.events();
    if (!choice.isAuto()
        || eventNanos >= Rules.PROMISING_NANOS
        || baseline.loopNanos() > Rules.LONG_RUN_NANOS) {
      return most;
    }
    return eventNanos < TRACED_CHEAP_NANOS ? 0 : Math.min(most, SECONDS_FOR_FINDINGS);
  }

  private @Nullable Survey probe(
      Stage stage,
      AgentOptions given,
      List<String> arguments,
      Path scratch,
      Survey baseline,
      int seconds)
      throws IOException, InterruptedException {
    Path trace = scratch.resolve("parallel.trace");
    AgentOptions parallel =
        given.with("sync", choice.parallelSync()).with("threads", "" + choice.threads());
    long limit = seconds + baseline.firstBeganNanos() / 1_000_000_000;
    Run run = trace(stage, "parallel", parallel, arguments, trace, waited -> waited >= limit);
    if (!hasEvents(trace)) {
      notes.add("The parallel sample ended before its first event did; --sample sets its length.");
      return null;
    }
    Survey probe = Survey.of(trace);
    if (!run.exit().wasStopped() && run.exit().code() != 0 && probe.events() < baseline.events()) {
      notes.add("The parallel run failed early. horizon compare shows how.");
    }
    return probe;
  }

  private static boolean hasEvents(Path trace) throws IOException {
    if (!Files.exists(trace) || Files.size(trace) == 0) {
      return false;
    }
    try (TraceReader reader = TraceReader.open(trace)) {
      return reader.next() != null;
    }
  }
}
