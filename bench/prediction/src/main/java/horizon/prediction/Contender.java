package horizon.prediction;

import horizon.engine.predict.ArrivalPattern;
import horizon.engine.predict.GlobalOrder;
import horizon.engine.predict.Kinds;
import horizon.engine.predict.LocalOrder;

/** The predictors that are compared. The engine's histograms have ten buckets. */
enum Contender {
  ARRIVAL("Arrival Pattern"),
  GLOBAL_3("Global Order, 3 buckets"),
  GLOBAL_10("Global Order, 10 buckets"),
  GLOBAL_50("Global Order, 50 buckets"),
  LOCAL_3("Local Order, 3 buckets"),
  LOCAL_10("Local Order, 10 buckets"),
  LOCAL_50("Local Order, 50 buckets"),
  RECORDED("Recorded paths");

  final String title;

  Contender(String title) {
    this.title = title;
  }

  Predictor create(Kinds kinds) {
    return switch (this) {
      case ARRIVAL -> new HeuristicPredictor(new ArrivalPattern(kinds));
      case GLOBAL_3 -> new HeuristicPredictor(new GlobalOrder(kinds, 3));
      case GLOBAL_10 -> new HeuristicPredictor(new GlobalOrder(kinds, 10));
      case GLOBAL_50 -> new HeuristicPredictor(new GlobalOrder(kinds, 50));
      case LOCAL_3 -> new HeuristicPredictor(new LocalOrder(kinds, 3));
      case LOCAL_10 -> new HeuristicPredictor(new LocalOrder(kinds, 10));
      case LOCAL_50 -> new HeuristicPredictor(new LocalOrder(kinds, 50));
      case RECORDED -> new RecordedPaths();
    };
  }
}
