package horizon.engine.profile;

/** How far the learning has got. */
public enum Phase {
  /** Too little is known: events stay behind the barrier. */
  TRAINING,
  /** The heuristics decide, and learn from every event. */
  CONVERGENCE,
  /** Their estimates have settled. They learn from a sample of events, which shows a drift. */
  STEADY
}
