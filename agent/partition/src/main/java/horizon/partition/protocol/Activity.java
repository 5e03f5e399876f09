package horizon.partition.protocol;

/**
 * Tells a run that cannot advance from one that can. A message is always for a later time than its
 * sending, so JVMs with no look-ahead do not block: they creep, by the last bit of the clock.
 *
 * <p>A chain of messages may do the same for a while. So each frame carries a count that any JVM
 * raises when it delivers one, and creeping only counts while that stands still.
 */
final class Activity {
  private static final int MOST_CREEPING_STEPS = 64;

  /** One turn of a cycle adds a bit for each JVM in it. */
  private static final int CREEPING_ULPS = 4096;

  private long count;
  private long countAtLastStep;
  private double lastStep = Double.NEGATIVE_INFINITY;
  private int creepingSteps;

  long count() {
    return count;
  }

  void delivered() {
    count++;
  }

  void heard(long othersCount) {
    count = Math.max(count, othersCount);
  }

  /** Notes a wake-up, and says whether the run is stuck. */
  boolean isStuckAt(double time) {
    boolean creeps = time - lastStep <= CREEPING_ULPS * Math.ulp(time) && count == countAtLastStep;
    creepingSteps = creeps ? creepingSteps + 1 : 0;
    lastStep = time;
    countAtLastStep = count;
    return creepingSteps >= MOST_CREEPING_STEPS;
  }
}
