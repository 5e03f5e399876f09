package horizon.cli.diff;

import horizon.cli.launch.BadInputException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Text that may differ between two runs: wall-clock stamps, and what the user names. */
public final class Masks {
  private static final String PLACEHOLDER = "\0";

  private static final String DURATION_LABEL = "Computation duration (HH:MM:SS)";
  private static final String DURATION = "\\D{0,40}(\\d+ days? )?\\d\\d:\\d\\d:\\d\\d";
  private static final Pattern LEADING_DURATION = Pattern.compile("^" + DURATION);

  /** Each is tied to the words around it, since simulated times and dates look just the same. */
  private static final List<String> HOST_STAMPS =
      List.of(
          // SSJ: Chrono.format(), under the label that SSJ and its examples give it.
          "(?i)CPU time[\\s:=]*\\d+:\\d\\d?:\\d\\d?\\.\\d{1,3}",
          // SSJ: Systeme.getProcessInfo().
          "\\[\\d+@[^\\]\\s]+\\] \\[\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d\\]",
          // DESMO-J: the footer of each output file, and a row of the report.
          " at \\w{3} \\w{3} \\d\\d \\d\\d:\\d\\d:\\d\\d \\S+ \\d{4} - DESMO-J is licensed",
          Pattern.quote(DURATION_LABEL) + DURATION,
          // DESMO-J: its batch runner.
          "^\\* Simulation took [\\d.]+ seconds\\.$");

  private final List<Pattern> hosts = HOST_STAMPS.stream().map(Pattern::compile).toList();
  private final List<Pattern> users;

  private Masks(List<Pattern> users) {
    this.users = users;
  }

  public static Masks ofHostsAnd(List<String> regexes) {
    try {
      return new Masks(regexes.stream().map(Pattern::compile).toList());
    } catch (PatternSyntaxException e) {
      throw new BadInputException(
          "--ignore '%s' is not a regular expression: %s"
              .formatted(e.getPattern(), e.getDescription()));
    }
  }

  /** Returns {@code text} with one placeholder for each match. */
  public String apply(String text) {
    String masked = text;
    for (Pattern pattern : Stream.concat(users.stream(), hosts.stream()).toList()) {
      masked = pattern.matcher(masked).replaceAll(m -> m.group().isEmpty() ? "" : PLACEHOLDER);
    }
    return masked;
  }

  /** DESMO-J's XML report, and its echo on the console, put the duration below its label. */
  String apply(String text, String lineAbove) {
    boolean belowLabel =
        lineAbove.equals(DURATION_LABEL) || lineAbove.endsWith(DURATION_LABEL + "\">");
    return apply(belowLabel ? LEADING_DURATION.matcher(text).replaceFirst(PLACEHOLDER) : text);
  }

  /** Whether the user ignores all of a line, which may then be missing from the other run. */
  boolean coversLine(String text) {
    return !text.isEmpty() && users.stream().anyMatch(pattern -> pattern.matcher(text).matches());
  }
}
