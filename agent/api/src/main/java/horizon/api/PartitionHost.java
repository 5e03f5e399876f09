package horizon.api;

/**
 * The three things that {@link Partitions} needs of the simulator. Times are in the model's unit.
 */
public interface PartitionHost {
  /** The simulator's clock. */
  double now();

  /**
   * Schedules {@code work} as an event without a unit, and with the lowest priority: it must follow
   * all of the model's events of that time, also those that are scheduled later.
   *
   * <p>Give the simulator the time itself. A delay, {@code time - now()}, is rounded differently
   * from one JVM to the next. A clock that counts ticks must round it up, or a message would come
   * before its time.
   */
  void runLast(double time, Runnable work);

  /** Ends the run. */
  void stop();
}
