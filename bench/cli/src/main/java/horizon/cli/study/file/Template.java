package horizon.cli.study.file;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Placeholders in an argument: {@code {name}}. Doubled braces stand for themselves. */
public final class Template {
  static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_.-]*";

  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(\\{" + NAME + "})}|\\{ *(" + NAME + ") *}");

  private Template() {}

  public static List<String> namesIn(String argument) {
    return PLACEHOLDER
        .matcher(argument)
        .results()
        .map(found -> found.group(2))
        .filter(Objects::nonNull)
        .toList();
  }

  /** A value is put in as it is, even if it has braces of its own. */
  static String fill(String argument, Map<String, String> values) {
    return PLACEHOLDER
        .matcher(argument)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) != null ? found.group(1) : values.get(found.group(2))));
  }
}
