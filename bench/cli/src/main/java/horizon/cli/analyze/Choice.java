package horizon.cli.analyze;

import horizon.analysis.Subject;
import horizon.analysis.replay.Mode;
import horizon.analysis.survey.Survey;
import horizon.analysis.trace.TracedRun;
import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Model;
import horizon.cli.launch.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The agent's options, as far as they say which run is to be predicted.
 *
 * @param sync empty if none is given, like {@code isolation}
 * @param threads at least two
 */
public record Choice(String sync, String isolation, int threads) {
  static final int CORES = Runtime.getRuntime().availableProcessors();

  private static final List<String> PARALLEL =
      List.of("barrier", "optimistic", "arrival", "global", "local");
  private static final List<String> OTHERS = List.of("", "auto", "sequential", "stock");

  static Choice of(AgentOptions options, Model model, Map<String, String> environment) {
    String sync = word(options.inEffect("sync", model, environment));
    String isolation = word(options.inEffect("isolation", model, environment));
    String threads = options.inEffect("threads", model, environment).orElse("" + CORES).strip();
    if (!PARALLEL.contains(sync) && !OTHERS.contains(sync)) {
      List<String> valid = new ArrayList<>(List.of("auto"));
      valid.addAll(PARALLEL);
      throw new BadInputException(BadInputException.describeUnknown("sync", sync, valid));
    }
    if (!List.of("", "checked", "declared").contains(isolation)) {
      throw new BadInputException(
          BadInputException.describeUnknown(
              "isolation", isolation, List.of("checked", "declared")));
    }
    if (!threads.matches("[1-9]\\d{0,3}") || Integer.parseInt(threads) > 1024) {
      throw new BadInputException("threads must be a whole number from 1 to 1024, not " + threads);
    }
    var choice = new Choice(sync, isolation, Math.max(2, Integer.parseInt(threads)));
    if (choice.needsGuard() && isolation.equals("declared")) {
      throw new BadInputException("sync=" + sync + " needs isolation=checked, not declared");
    }
    return choice;
  }

  public static Choice forTrace(AgentOptions options) {
    for (String item : options.items()) {
      if (!item.matches("(?i)(sync|isolation|threads)=.*")) {
        throw new BadInputException(
            "with a trace, --agent takes only sync, isolation and threads, not '" + item + "'");
      }
    }
    return of(options, Model.ofUser(List.of()), Map.of());
  }

  private static String word(Optional<String> value) {
    return value.orElse("").strip().toLowerCase(Locale.ROOT);
  }

  /** What is not given is as in the traced run. */
  public Subject subjectOf(Path trace) throws IOException {
    Terminal.showProgress("reading the trace");
    Survey survey = Survey.of(trace);
    TracedRun run = survey.firstRun();
    String traced = run.isChecked() || needsGuard() ? "checked" : "declared";
    var whole =
        new Choice(
            sync.isEmpty() ? run.sync() : sync, isolation.isEmpty() ? traced : isolation, threads);
    return new Subject(
        String.valueOf(trace.getFileName()),
        survey,
        (double) survey.elapsedNanos(),
        null,
        false,
        whole.mode(),
        whole.isAuto(),
        List.of());
  }

  boolean isAuto() {
    return !PARALLEL.contains(sync);
  }

  private boolean needsGuard() {
    return !isAuto() && !sync.equals("barrier");
  }

  Mode mode() {
    if (isolation.equals("declared")) {
      return Mode.DECLARED;
    }
    return sync.equals("barrier") ? Mode.GUARDED : Mode.OPTIMISTIC;
  }

  /** The way in which the agent would go parallel. */
  String parallelSync() {
    if (!isAuto()) {
      return sync;
    }
    return mode() == Mode.DECLARED ? "barrier" : "optimistic";
  }
}
