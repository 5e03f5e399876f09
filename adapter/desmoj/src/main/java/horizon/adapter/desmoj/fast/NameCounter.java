package horizon.adapter.desmoj.fast;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Becomes the superclass of DESMO-J's {@code NameCatalog}, and numbers the names of new events and
 * entities. It keeps each name's latest text and counts up in its digits.
 */
public abstract class NameCounter {
  private final Map<String, Series> series = new HashMap<>();

  private static final class Series {
    final StringBuilder text;
    final int firstDigit;
    int number;

    Series(String name) {
      text = new StringBuilder(name).append('#');
      firstDigit = text.length();
    }

    String next() {
      int last = ++number % 10;
      if (number > 1 && last != 0) {
        text.setCharAt(text.length() - 1, (char) ('0' + last));
      } else {
        text.setLength(firstDigit);
        text.append(number);
      }
      return text.toString();
    }
  }

  protected NameCounter() {}

  /** Stands in for {@code registeredName}. */
  public static String numbered(NameCounter catalog, @Nullable String name) {
    String stem = name == null ? "unnamed" : name;
    Series known = catalog.series.get(stem);
    if (known == null) {
      known = new Series(stem);
      catalog.series.put(stem, known);
    }
    return known.next();
  }
}
