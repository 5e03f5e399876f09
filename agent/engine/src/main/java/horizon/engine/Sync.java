package horizon.engine;

/** How events are synchronized: the values of the {@code sync} option. */
public enum Sync {
  /** Measures the model, and runs it in order or behind the barrier, whichever is faster. */
  AUTO,
  /** The host's own scheduler. */
  STOCK,
  /** One thread. */
  SEQUENTIAL,
  /** In parallel behind the barrier, however cheap the events are. */
  BARRIER,
  /** In parallel as far ahead as the window goes. It needs the guard. */
  OPTIMISTIC;

  public boolean mayRunAhead() {
    return this != STOCK && this != SEQUENTIAL;
  }
}
