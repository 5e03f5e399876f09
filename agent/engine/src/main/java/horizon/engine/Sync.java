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
  BARRIER;

  public boolean mayRunAhead() {
    return this == AUTO || this == BARRIER;
  }
}
