package horizon.analysis.report;

import horizon.analysis.Analysis;
import horizon.analysis.Format;
import horizon.analysis.advice.SiteUses;
import horizon.analysis.advice.Suggestions.Suggestion;
import horizon.analysis.survey.TypeSummary;
import horizon.analysis.trace.TracedSite;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;

/** The suggestions, as a file for the agent's {@code durations} option. */
final class SuggestedFile {
  private static final String HEAD =
      """
      # Suggested by horizon analyze. OBSERVED, NOT PROVEN: these held in one run, and another seed or
      # input may break them. Check each line against the model's code, and then with horizon compare.
      #
      # By default a wrong line costs only time. With isolation=declared, events that share anything
      # across units can give wrong results. Sharing that was seen is noted below, but counters and
      # sums are not among it.
      version = 1
      """;

  private static final int MOST_CLASSES = 1000;
  private static final int MOST_SHARED = 5;

  private final Analysis analysis;
  private final StringBuilder text = new StringBuilder(HEAD);

  private SuggestedFile(Analysis analysis) {
    this.analysis = analysis;
  }

  static String of(Analysis analysis) {
    // On JiST a type is a method, but a line holds for all of its class's.
    boolean hasMethods = analysis.subject().baseline().firstRun().host().equals("jist");
    Map<String, List<Suggestion>> byClass = new LinkedHashMap<>();
    for (Suggestion suggestion : analysis.suggestions().all()) {
      String name = suggestion.name();
      String className = hasMethods ? name.substring(0, Math.max(0, name.lastIndexOf('.'))) : name;
      byClass.computeIfAbsent(className, key -> new ArrayList<>()).add(suggestion);
    }
    var file = new SuggestedFile(analysis);
    byClass.entrySet().stream()
        .limit(MOST_CLASSES)
        .forEach(entry -> file.add(entry.getKey(), entry.getValue()));
    return file.text.toString();
  }

  private void add(String className, List<Suggestion> types) {
    text.append('\n');
    types.stream().limit(4 * MOST_SHARED).forEach(this::describe);
    Suggestion least = types.stream().min(Comparator.comparing(Suggestion::duration)).orElseThrow();
    boolean lengthensAll =
        types.stream()
            .allMatch(
                type ->
                    type.obstacle() == null
                        && (!type.seen().type().isDeclared()
                            || least.duration().doubleValue() > type.seen().meanDuration()));
    if (!lengthensAll || !least.isNew() || !SourceVersion.isName(className)) {
      if (types.size() > 1 && types.stream().anyMatch(Suggestion::isNew)) {
        comment("A line would hold for all methods; give each its own @Duration instead.");
      }
      return;
    }
    if (least.unitIndex() >= 0) {
      String field = least.seen().type().candidates().get(least.unitIndex());
      text.append(className).append(".unit = ").append(Format.name(field)).append('\n');
    }
    text.append(className).append(".duration = ").append(plain(least.duration())).append('\n');
  }

  private void describe(Suggestion suggestion) {
    TypeSummary seen = suggestion.seen();
    String delays =
        !seen.hasDelays()
            ? "it scheduled nothing"
            : "its least delay was "
                + Format.number(seen.leastDelay())
                + (seen.isLeastDelayFixed() ? "" : ", which looks random");
    comment("%s: %s events; %s.".formatted(suggestion.name(), Format.count(seen.events()), delays));
    if (suggestion.obstacle() != null) {
      comment(
          seen.type().isDeclared()
              ? "Left as declared."
              : "Left out: " + suggestion.obstacle() + ".");
    } else if (!suggestion.isNew()) {
      comment("It is declared, and its durations are about as long as they can be.");
    } else if (!seen.type().neverCutsIn()) {
      comment("Its code may cancel or stop; it must not do so within its duration either.");
    }
    analysis.sites().all().stream()
        .filter(use -> use.types().contains(suggestion.name()) && isSharedState(use))
        .limit(MOST_SHARED)
        .forEach(use -> comment("SHARES " + use.subject() + " at " + use.places().first()));
  }

  private static boolean isSharedState(SiteUses.Use use) {
    return use.kind() == TracedSite.Kind.CONFLICT
        || use.kind() == TracedSite.Kind.DRAW
        || use.kind() == TracedSite.Kind.SUM;
  }

  private void comment(String line) {
    text.append("# ").append(Format.name(line)).append('\n');
  }

  private static String plain(BigDecimal number) {
    return Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
  }
}
