package horizon.prediction;

import horizon.engine.predict.Kind;
import java.util.List;

/** What a scheduler tells or asks a heuristic. */
sealed interface Call {
  record Started(Kind kind) implements Call {}

  /**
   * May the pending event start while some older ones are unfinished?
   *
   * @param safe the true answer: nothing that they cause precedes it on its unit
   */
  record Request(Event pending, List<Event> unfinished, boolean safe) implements Call {}
}
