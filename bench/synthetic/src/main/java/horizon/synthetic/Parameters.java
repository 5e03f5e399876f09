package horizon.synthetic;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A model's {@code key=value} arguments. Each method throws {@link BadParameterException}. */
public final class Parameters {
  static final int MAX_UNITS = 1_000_000;

  private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)(s|ms|us|µs|ns)");
  private static final Map<String, Double> PER_SECOND =
      Map.of("s", 1.0, "ms", 1e3, "us", 1e6, "µs", 1e6, "ns", 1e9);

  private final Map<String, String> values = new LinkedHashMap<>();

  public Parameters(List<String> arguments) {
    for (String argument : arguments) {
      String[] keyAndValue = argument.split("=", 2);
      if (keyAndValue.length < 2) {
        throw new BadParameterException("'" + argument + "' is not of the form key=value");
      }
      if (values.put(keyAndValue[0], keyAndValue[1]) != null) {
        throw new BadParameterException("parameter '" + keyAndValue[0] + "' is given twice");
      }
    }
  }

  public void allowOnly(String... keys) {
    for (String key : values.keySet()) {
      if (!List.of(keys).contains(key)) {
        throw unknown("parameter", key, keys);
      }
    }
  }

  int units(int fallback) {
    return (int) integer("units", fallback, 1, MAX_UNITS);
  }

  long events(long fallback) {
    return integer("events", fallback, 1, Long.MAX_VALUE);
  }

  public long integer(String key, long fallback, long least, long most) {
    String text = values.get(key);
    if (text == null) {
      return fallback;
    }
    if (text.matches("\\d{1,18}")) {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
    }
    String range = most == Long.MAX_VALUE ? least + " up" : least + " to " + most;
    throw new BadParameterException(key + "=" + text + ": expected a whole number from " + range);
  }

  public double seconds(String key, double fallback) {
    String text = values.get(key);
    if (text == null) {
      return fallback;
    }
    Matcher time = TIME.matcher(text);
    Double perSecond = time.matches() ? PER_SECOND.get(time.group(2)) : null;
    if (perSecond == null) {
      throw new BadParameterException(
          key + "=" + text + ": expected a time with its unit (s, ms, us or ns), such as 10us");
    }
    return Double.parseDouble(time.group(1)) / perSecond;
  }

  /** The value of {@code key}: one of {@code choices}, and by default the first. */
  public String choice(String key, String... choices) {
    String text = values.getOrDefault(key, choices[0]);
    if (!List.of(choices).contains(text)) {
      throw unknown("value of " + key, text, choices);
    }
    return text;
  }

  /** The complaint about a name that is none of the {@code valid} ones. */
  public static BadParameterException unknown(String kind, String name, String... valid) {
    String nearest =
        Collections.min(
            List.of(valid),
            comparingInt(other -> LevenshteinDistance.getDefaultInstance().apply(name, other)));
    return new BadParameterException(
        "unknown %s '%s'; did you mean '%s'? (%s)"
            .formatted(kind, name, nearest, String.join(", ", valid)));
  }
}
