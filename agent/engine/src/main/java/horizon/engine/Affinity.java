package horizon.engine;

/**
 * Which thread ran each unit last. Its state is in that core's cache, and fetching it from there
 * can take longer than the event. A thread that takes over a unit keeps it, so the shares level
 * out. Units that collide in the table only share a thread.
 */
final class Affinity {
  private static final int SLOT_BITS = 13;

  /** A thread's index plus one; zero for a unit that has not run. */
  private final short[] threads = new short[1 << SLOT_BITS];

  /** Returns -1 if the task's unit has not run. */
  int threadFor(Task task) {
    return threads[slotOf(task)] - 1;
  }

  void ran(Task task) {
    threads[slotOf(task)] = (short) (task.ranOn + 1);
  }

  private static int slotOf(Task task) {
    return (task.firstUnit * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
  }
}
