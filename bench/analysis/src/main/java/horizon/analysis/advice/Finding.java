package horizon.analysis.advice;

import java.util.List;

/**
 * Something that holds a model back.
 *
 * @param share of all threads' time that is lost to it in the predicted run; NaN if it rules
 *     threads out altogether
 * @param places the lines of the model, as a stack trace shows them
 */
public record Finding(Topic topic, String what, double share, List<String> places, String advice) {
  public enum Topic {
    /** The run as a whole. */
    RUN,
    /** A type of events that others wait for. */
    BLOCKER,
    /** A field or call that causes conflicts or ordering. */
    SITE
  }

  Finding scaledBy(double factor) {
    return new Finding(topic, what, share * factor, places, advice);
  }
}
