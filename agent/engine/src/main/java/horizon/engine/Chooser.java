package horizon.engine;

/** What {@code sync=auto} asks whether to run in parallel. It carries over from run to run. */
interface Chooser {
  /**
   * Takes in a stretch of the run.
   *
   * @param busyNanos the time that all threads together spent in handlers that were not undone
   */
  void record(long events, long nanos, long busyNanos, long overlapped);

  boolean isParallel();

  void runEnded();
}
