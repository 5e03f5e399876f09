package horizon.engine;

/** How events are synchronized: the values of the {@code sync} option. */
public enum Sync {
  /** Measures the model, and runs it in whichever of the other ways is fastest. */
  AUTO,
  /** The host's own scheduler. */
  STOCK,
  /** One thread. */
  SEQUENTIAL,
  /** In parallel behind the barrier, however cheap the events are. */
  BARRIER,
  /** In parallel as far ahead as the window goes. */
  OPTIMISTIC,
  /** Beyond the barrier, if an event's type tends to follow the last at its unit. */
  ARRIVAL,
  /** Beyond the barrier, if no earlier event is likely to appear. */
  GLOBAL,
  /** Beyond the barrier, if no earlier event is likely to appear at the same unit. */
  LOCAL;

  public boolean isHeuristic() {
    return this == ARRIVAL || this == GLOBAL || this == LOCAL;
  }

  public boolean needsGuard() {
    return this == OPTIMISTIC || isHeuristic();
  }

  public boolean mayRunAhead() {
    return this != STOCK && this != SEQUENTIAL;
  }
}
