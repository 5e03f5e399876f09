package horizon.engine;

/**
 * Counts the places in simulated time at which threads are at work. A <em>front</em> is some
 * unfinished tasks that are safe beside each other, such as the receptions of one frame.
 *
 * <p>Where costly events make up the work, each thread gets one front beyond the barrier, and
 * nothing is queued. A thread that ends a task then takes the oldest that is waiting, which is
 * often the successor. With a queue, cheap events would be run far ahead, only to be undone.
 */
final class Fronts {
  private int count;
  private long latestEnd;
  private boolean latestIsQueued;

  void clear() {
    count = 0;
    latestEnd = Long.MIN_VALUE;
    latestIsQueued = false;
  }

  /** Takes in the started, unfinished tasks, oldest first. */
  void add(Task task) {
    if (task.start >= latestEnd) {
      count++;
      latestEnd = task.completion;
      latestIsQueued = task.state() != Task.RUNNING;
    } else {
      latestEnd = Math.min(latestEnd, task.completion);
    }
  }

  boolean hasRoomAt(long time, int threads) {
    return count < threads || (latestIsQueued && time < latestEnd);
  }
}
