package horizon.engine;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One thread's share of the team's work: it runs batches on its lane, and keeps its counts. */
final class Runner extends Padding {
  final Lane lane;
  private final Team team;

  /** The batch that it has, for idle runners to take from. Only its own thread writes it. */
  volatile @Nullable Batch batch;

  /** The task that it is running. Other threads read it only to explain a standstill. */
  @Nullable Task running;

  private volatile boolean parked;

  // Written by its own thread; others read them for statistics, and may lag.
  long overlapped;
  long busyNanos;

  Runner(Team team, Lane lane) {
    this.team = team;
    this.lane = lane;
  }

  /** Runs the tasks that nobody else has claimed, and returns whether there were any. */
  boolean run(Batch taken) {
    Task[] tasks = taken.tasks;
    int next = 0;
    while (next < tasks.length && !tasks[next].claim()) {
      next++;
    }
    if (next == tasks.length) {
      return false;
    }
    // The home thread gets here again while its task waits for its turn.
    Batch outer = batch;
    Task outerTask = running;
    if (tasks.length > 1) {
      batch = taken;
    }
    long entered = team.activity.enter();
    long began = workingClock();
    // Beneath a waiting task, a follower could be younger than that one.
    boolean follow = outerTask == null;
    Task task = run(tasks[next], follow);
    long ended = workingClock();
    tasks[next].type().measured(ended - began);
    int count = 1;
    while (!team.isClosed()) {
      while (task == null && ++next < tasks.length) {
        task = tasks[next].claim() ? tasks[next] : null;
      }
      if (task == null) {
        break;
      }
      task = run(task, follow);
      count++;
    }
    busyNanos += (count == 1 ? ended : workingClock()) - began;
    if (team.activity.leave(entered)) {
      overlapped += count;
    }
    if (tasks.length > 1) {
      batch = outer;
    }
    running = outerTask;
    team.wakeHome();
    return true;
  }

  /** Returns the task's follower, which is to run next. */
  private @Nullable Task run(Task claimed, boolean follow) {
    running = claimed;
    lane.runAhead(claimed);
    return claimed.finish(follow);
  }

  private long workingClock() {
    return System.nanoTime() - lane.waitedNanos;
  }

  /** Announces a park. The caller then looks for work once more, so that no wake-up is lost. */
  void prepareToPark() {
    parked = true;
  }

  void park(boolean stillIdle, long nanos) {
    if (stillIdle) {
      LockSupport.parkNanos(this, nanos);
    }
    parked = false;
  }

  /** Returns whether it was parked. */
  boolean wake() {
    if (!parked) {
      return false;
    }
    parked = false;
    LockSupport.unpark(lane.thread);
    return true;
  }
}
