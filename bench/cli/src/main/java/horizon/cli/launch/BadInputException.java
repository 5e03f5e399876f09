package horizon.cli.launch;

import static java.util.Comparator.comparingInt;

import java.util.Collection;
import java.util.Collections;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A mistake of the user's. The message is one line that says how to put it right. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  /** Says that {@code name} is none of the {@code valid} ones, and which of them is nearest. */
  public static String describeUnknown(String kind, String name, Collection<String> valid) {
    String nearest =
        Collections.min(
            valid,
            comparingInt(other -> LevenshteinDistance.getDefaultInstance().apply(name, other)));
    return "unknown %s '%s'; did you mean '%s'? (%s)"
        .formatted(kind, name, nearest, String.join(", ", valid));
  }
}
