package horizon.engine;

import horizon.engine.jit.DontInline;
import org.jspecify.annotations.Nullable;

/**
 * Admitted tasks that are handed over together, so that small events share the cost of the
 * hand-over. Its lane runs it from the front. Each task is still claimed by itself, so an idle lane
 * can take from the back, and the oldest task can always be run.
 */
final class Batch {
  final Task[] tasks;

  /** Whether its tasks are too small to be worth a worker's taking. */
  boolean staysHome;

  // Its place in a queue.
  volatile @Nullable Batch next;
  int number;

  Batch(Task... tasks) {
    this.tasks = tasks;
  }

  /**
   * Starts fetching what the tasks will use from other cores' caches. Fetched together, the lines
   * take little longer than one would alone.
   */
  @DontInline
  void prefetch(Host host, int runner) {
    for (Task task : tasks) {
      task.prepareToRun(runner);
    }
    for (Task task : tasks) {
      host.prefetch(task.event);
    }
  }

  /** Returns the back half of the tasks that nobody has claimed; null if there are none. */
  @Nullable Batch backHalf() {
    int end = tasks.length;
    while (end > 0 && tasks[end - 1].state() != Task.READY) {
      end--;
    }
    int from = end;
    while (from > 0 && tasks[from - 1].state() == Task.READY) {
      from--;
    }
    if (from == end) {
      return null;
    }
    // Last first, so that the two lanes meet only once.
    Task[] half = new Task[(end - from + 1) / 2];
    for (int i = 0; i < half.length; i++) {
      half[i] = tasks[end - 1 - i];
    }
    return new Batch(half);
  }
}
