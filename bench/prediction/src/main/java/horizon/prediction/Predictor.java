package horizon.prediction;

import horizon.engine.predict.Kind;
import java.util.List;

/** What is scored: a heuristic, or the yardstick for them. */
interface Predictor {
  /** Takes in the next event of the sequential run. */
  void learn(Event retired);

  default void started(Kind kind) {}

  boolean admits(Event pending, List<Event> unfinished, double threshold);
}
