package horizon.engine;

import org.jspecify.annotations.Nullable;

/** A thread that runs the batches pushed to it, until its run ends. */
final class Worker extends Thread {
  /** By then the home thread has had time to push more, unless it is running an event itself. */
  private static final long PATIENCE_NANOS = 3_000;

  private final Team team;
  private final Dispatcher dispatcher;
  private final int index;
  private @Nullable Seat seat;

  Worker(Team team, Dispatcher dispatcher, int index) {
    super("horizon-worker-" + index);
    this.team = team;
    this.dispatcher = dispatcher;
    this.index = index;
    setDaemon(true);
  }

  @Nullable Seat seat() {
    return seat;
  }

  @Override
  public void run() {
    try {
      Runner runner = team.join(index);
      seat = runner.seat;
      work(runner, new Backoff(team.threads));
    } catch (Throwable failure) {
      team.fail(failure);
    }
  }

  private void work(Runner runner, Backoff backoff) {
    while (!team.isClosed()) {
      Batch batch = team.queues[index].poll(false);
      int progress = 0;
      if (batch == null && backoff.waitedNanos() >= PATIENCE_NANOS) {
        progress = team.activity.progress();
        dispatcher.assist(runner);
        batch = team.findWork(runner);
      }
      if (batch != null) {
        runner.run(batch);
        backoff.reset();
      } else if (!backoff.pause()) {
        // An event may have interrupted this thread, and then parking would return at once.
        Thread.interrupted();
        runner.prepareToPark();
        boolean idle = !team.hasQueued() && team.activity.progress() == progress;
        runner.park(idle && !team.isClosed(), Long.MAX_VALUE);
        backoff.reset();
      }
    }
  }
}
