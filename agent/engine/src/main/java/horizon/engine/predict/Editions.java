package horizon.engine.predict;

/**
 * Hands out what a graph has learned as copies that do not change, so that a cached forecast is the
 * one that would be computed now. A new edition comes when the graph has learned from twice as many
 * events, or soon after a surprise.
 */
final class Editions {
  private static final int MAX_LIFE = 1 << 22;
  private static final int LIFE_AFTER_SURPRISE = 1 << 12;

  /** A large graph waits longer, since its forecasts take longer to compute again. */
  private static final int LIFE_PER_EDGE = 64;

  private final SuccessorGraph graph;
  private SuccessorGraph latest;

  Editions(SuccessorGraph graph) {
    this.graph = graph;
    latest = graph.copy();
  }

  SuccessorGraph latest() {
    return latest;
  }

  /** Makes a new edition if one is due, and returns whether it did. */
  boolean renew() {
    long afterSurprise = Math.max(LIFE_AFTER_SURPRISE, (long) LIFE_PER_EDGE * latest.edges());
    long life =
        latest.surprises() == graph.surprises()
            ? Math.min(latest.events(), MAX_LIFE)
            : Math.min(latest.events() / 4, afterSurprise);
    if (graph.events() - latest.events() <= life) {
      return false;
    }
    latest = graph.copy();
    return true;
  }
}
