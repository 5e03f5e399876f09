package horizon.conformance.property;

/**
 * What a legacy model's events do besides their own work. It is an interface so that the agent,
 * which reads a declared handler's calls, finds none of that where no legacy model has been loaded.
 */
interface Sharing {
  void beforeComputing(Cell cell);

  void afterComputing(Cell cell);

  /** Draws whether a new event declares nothing. */
  boolean isUndeclared(Dice dice);

  /** Draws whether an event's delays ignore its duration. */
  boolean isHasty(Dice dice);

  /** Returns the shared state at the end of the run. */
  String finish();
}
