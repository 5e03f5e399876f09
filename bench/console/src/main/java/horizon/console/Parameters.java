package horizon.console;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A model's {@code key=value} arguments. */
public final class Parameters {
  private final Map<String, String> values = new HashMap<>();

  /** Refuses a word that repeats a key, or has none of the {@code keys}. */
  public Parameters(List<String> words, List<String> keys) throws BadInputException {
    for (String word : words) {
      String[] pair = word.split("=", 2);
      if (pair.length < 2 || !keys.contains(pair[0])) {
        throw new BadInputException(
            "unknown argument %s: use key=value with %s"
                .formatted(BadInputException.quote(word), String.join(", ", keys)));
      }
      if (values.put(pair[0], pair[1]) != null) {
        throw new BadInputException(pair[0] + " is given twice");
      }
    }
  }

  public Optional<String> text(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public BigDecimal number(String key, Range range, long fallback) throws BadInputException {
    String text = values.get(key);
    return text == null ? BigDecimal.valueOf(fallback) : range.read(key, text.strip());
  }
}
