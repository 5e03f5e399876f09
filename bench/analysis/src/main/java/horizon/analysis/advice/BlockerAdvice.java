package horizon.analysis.advice;

import horizon.analysis.Format;
import horizon.analysis.advice.Suggestions.Suggestion;
import horizon.analysis.replay.Cause;
import horizon.analysis.replay.Mode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to say about a type of events that others wait for. */
final class BlockerAdvice {
  private static final String SPLIT =
      "Split its work among several units, so that the parts can overlap.";

  private BlockerAdvice() {}

  static Finding on(Cause cause, double share, @Nullable Suggestion suggestion, Mode mode) {
    String name = Format.name(cause.type());
    return switch (cause.kind()) {
      case BARRIER ->
          finding(
              name + " holds the barrier: the next events start after it completes.",
              share,
              onBarrier(suggestion, mode));
      case ALONE -> finding(name + " runs alone.", share, onAlone(suggestion, mode));
      case UNIT ->
          finding(
              "Events queue for busy units behind " + name + ".",
              share,
              "Too much of the work is in a few units. Split them, or move what needs none of"
                  + " their state into events of other units.");
      default ->
          finding(
              "Too few events are pending while " + name + " runs.",
              share,
              "The next events are scheduled by the running ones. Simulate more units at once, or"
                  + " run replications side by side.");
    };
  }

  private static String onBarrier(@Nullable Suggestion suggestion, Mode mode) {
    if (suggestion != null && suggestion.isNew() && suggestion.duration().signum() > 0) {
      return "Its duration is %s, but it was not seen to act within %s. Declare that, if it always holds."
          .formatted(
              Format.number(suggestion.seen().meanDuration()),
              suggestion.duration().toPlainString());
    }
    return "Its duration cannot grow unless its least delay does. "
        + SPLIT
        + (mode == Mode.OPTIMISTIC ? "" : " Or try sync=optimistic, which passes the barrier.");
  }

  private static String onAlone(@Nullable Suggestion suggestion, Mode mode) {
    if (suggestion != null && !suggestion.seen().type().canBeGuarded()) {
      return "Processes and the host's own events always do. Move costly work into events of the"
          + " model's.";
    }
    if (mode.isGuarded() || (suggestion != null && suggestion.seen().type().isDeclared())) {
      return "Its code uses a thread-local, resets the run or initializes a class, or its unit is"
          + " null. Move that to a rare event.";
    }
    return suggestion != null && suggestion.isNew()
        ? "It is undeclared. If it keeps to its unit, declare it: the suggested durations have it."
        : "It is undeclared. Give it a unit and a duration, or make it cheap or rare.";
  }

  private static Finding finding(String what, double share, String advice) {
    return new Finding(Finding.Topic.BLOCKER, what, share, List.of(), advice);
  }
}
