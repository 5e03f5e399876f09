package horizon.engine;

import horizon.engine.jit.DontInline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Deals admitted tasks to the threads' queues, in batches. */
final class Batcher {

  /** Short enough that the home thread soon gets back to retiring. */
  private static final int LARGE_NANOS = 200_000;

  private static final int BATCHES_PER_THREAD = 8;

  /** An event this small costs the home thread more to retire from another core than to run. */
  private static final int TINY_NANOS = 500;

  /** Of tiny events the workers get one in this many, since a parallel run was asked for. */
  private static final int TINY_PER_SHARED = 16;

  /** Turns earliest-completion-first off, for the benchmark that shows what it is worth. */
  private static final boolean START_ORDER = Boolean.getBoolean("horizon-benchmark.startOrder");

  private static final Comparator<Task> EARLIEST_COMPLETION_FIRST =
      new Comparator<>() {
        @Override
        public int compare(Task a, Task b) {
          return Long.compare(a.completion, b.completion);
        }
      };

  final Affinity affinity = new Affinity();
  private final Team team;

  /** The thread that gets the next unit that has not run yet. */
  private int nextForNewUnit;

  /** A batch that is being filled. */
  private static final class Open {
    private Task[] tasks = new Task[8];
    private int size;
    private long nanos;

    void add(Task task) {
      if (size == tasks.length) {
        tasks = Arrays.copyOf(tasks, 4 * size);
      }
      tasks[size++] = task;
      nanos += task.chainNanos;
    }

    /** Makes its tasks ready, and begins again. */
    @DontInline
    Batch close() {
      Batch batch = new Batch(Arrays.copyOf(tasks, size));
      for (Task task : batch.tasks) {
        task.admit();
      }
      size = 0;
      nanos = 0;
      return batch;
    }
  }

  Batcher(Team team) {
    this.team = team;
  }

  /**
   * Makes the reserved tasks ready, and returns how many batches that gave.
   *
   * @param idle the caller's index if it is free to run a batch; else -1
   */
  @DontInline
  int deal(List<Task> admitted, int idle) {
    if (admitted.size() == 1 && idle >= 0 && team.shared.isEmpty()) {
      // Handing over the only task would gain nothing.
      admitted.get(0).admit();
      team.queues[idle].push(new Batch(admitted.get(0)));
      return 1;
    }
    long totalNanos = 0;
    boolean allAreSafe = true;
    for (int i = 0; i < admitted.size(); i++) {
      totalNanos += admitted.get(i).chainNanos;
      allAreSafe &= admitted.get(i).hasUnits() && !admitted.get(i).isBeyondBarrier;
    }
    if (!allAreSafe || team.keepsOrder) {
      return dealInOrder(admitted, Math.min(totalNanos / team.threads + 1, Rules.SMALL_NANOS));
    }
    // The task that completes first holds the barrier, so finishing it first admits more. Small
    // events gain less from that than sorting them costs.
    if (totalNanos >= (long) Rules.SMALL_NANOS * admitted.size() && !START_ORDER) {
      admitted.sort(EARLIEST_COMPLETION_FIRST);
    }
    if (totalNanos < (long) TINY_NANOS * admitted.size() && admitted.size() >= TINY_PER_SHARED) {
      return dealTiny(admitted);
    }
    long share = totalNanos / team.threads + 1;
    long limit =
        Math.min(
            share, Math.max(Rules.SMALL_NANOS, Math.min(share / BATCHES_PER_THREAD, LARGE_NANOS)));
    Open[] open = new Open[team.threads];
    int batches = 0;
    for (int i = 0; i < admitted.size(); i++) {
      Task task = admitted.get(i);
      batches += add(task, threadFor(task, admitted.size()), open, limit);
    }
    for (int thread = 0; thread < open.length; thread++) {
      if (open[thread] != null) {
        team.queues[thread].push(open[thread].close());
      }
    }
    return batches;
  }

  /** Returns 1 if the task begins a batch; else 0. */
  @DontInline
  private int add(Task task, int thread, Open[] open, long limitNanos) {
    if (open[thread] == null) {
      open[thread] = new Open();
    } else if (open[thread].nanos + task.chainNanos / 2 >= limitNanos) {
      team.queues[thread].push(open[thread].close());
    }
    open[thread].add(task);
    return open[thread].size == 1 ? 1 : 0;
  }

  /** Tasks that may conflict share one queue, so that they start in the host's order. */
  @DontInline
  private int dealInOrder(List<Task> admitted, long limitNanos) {
    Open open = new Open();
    int batches = 0;
    for (int i = 0; i < admitted.size(); i++) {
      open.add(admitted.get(i));
      if (open.nanos >= limitNanos || i == admitted.size() - 1) {
        team.shared.push(open.close());
        batches++;
      }
    }
    return batches;
  }

  /** The workers get the youngest tasks, which the home thread needs last. */
  @DontInline
  private int dealTiny(List<Task> admitted) {
    int kept = admitted.size() - admitted.size() / TINY_PER_SHARED;
    Open open = new Open();
    for (int i = kept; i < admitted.size(); i++) {
      open.add(admitted.get(i));
    }
    team.queues[1].push(open.close());
    for (int i = 0; i < kept; i++) {
      open.add(admitted.get(i));
    }
    Batch batch = open.close();
    batch.staysHome = true;
    team.queues[0].push(batch);
    return 2;
  }

  @DontInline
  private int threadFor(Task task, int admitted) {
    int thread = affinity.threadFor(task);
    if (thread >= 0) {
      return thread;
    }
    // Runs of neighbours go to one thread, since they tend to be neighbours in memory too.
    int run = Math.max(1, admitted / (2 * team.threads));
    nextForNewUnit = (nextForNewUnit + 1) % (run * team.threads);
    return nextForNewUnit / run;
  }
}
