package horizon.prediction;

import horizon.engine.predict.Events;
import horizon.engine.predict.Heuristic;
import horizon.engine.predict.Kind;
import java.util.List;

/** Shows a heuristic only what the engine would: kinds and distances in time. */
final class HeuristicPredictor implements Predictor {
  private final Heuristic heuristic;
  private final Events events = new Events();

  HeuristicPredictor(Heuristic heuristic) {
    this.heuristic = heuristic;
  }

  @Override
  public void learn(Event retired) {
    heuristic.learn(retired.kind, around(retired, retired.successors));
  }

  @Override
  public void started(Kind kind) {
    heuristic.started(kind);
  }

  @Override
  public boolean admits(Event pending, List<Event> unfinished, double threshold) {
    return heuristic.admits(pending.kind, around(pending, unfinished), threshold);
  }

  private Events around(Event centre, List<Event> others) {
    events.clear();
    for (Event other : others) {
      events.add(other.kind, (double) Math.abs(other.time - centre.time));
    }
    return events;
  }
}
