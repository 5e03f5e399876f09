package horizon.analysis.replay;

/** The rules by which events are admitted. */
public enum Mode {
  /** The barrier, with no guard. An event without a unit runs alone. */
  DECLARED,
  /** The barrier, under the guard. */
  GUARDED,
  /** Beyond the barrier, under the guard. It stands for the heuristics too. */
  OPTIMISTIC;

  public boolean isGuarded() {
    return this != DECLARED;
  }
}
