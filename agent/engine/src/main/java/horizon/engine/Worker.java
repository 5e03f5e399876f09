package horizon.engine;

import org.jspecify.annotations.Nullable;

/** A thread that runs the batches pushed to it, until its run ends. */
final class Worker extends Thread {
  /** By then the home thread has had time to push more, unless it is running an event itself. */
  private static final long PATIENCE_NANOS = 3_000;

  private static final long LONGEST_SEARCH_GAP_NANOS = 50_000;

  /** Address space only, until it is used. A model may run on a thread with a deep stack. */
  private static final long STACK_BYTES = 256L << 20;

  private final Team team;
  private final Dispatcher dispatcher;
  private final int index;
  private @Nullable Seat seat;
  private boolean hasHomeName;

  Worker(Team team, Dispatcher dispatcher, int index) {
    super(null, null, nameOf(index), STACK_BYTES);
    this.team = team;
    this.dispatcher = dispatcher;
    this.index = index;
    setDaemon(true);
  }

  private static String nameOf(int index) {
    return "horizon-worker-" + index;
  }

  /** Takes the name that stock would show, until its batch ends. */
  void borrowHomeName() {
    hasHomeName = true;
    setName(team.home.seat.thread.getName());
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
    long nextSearchNanos = PATIENCE_NANOS;
    while (!team.isClosed()) {
      Batch batch = team.poll(index);
      if (batch == null && backoff.waitedNanos() < 0 && dispatcher.queuesNothing()) {
        batch = search(runner);
      }
      if (batch == null && backoff.waitedNanos() >= nextSearchNanos) {
        // Searching takes cache lines from the busy threads, so it is done ever more rarely.
        nextSearchNanos += Math.min(nextSearchNanos, LONGEST_SEARCH_GAP_NANOS);
        batch = search(runner);
      }
      if (batch == null && backoff.pause()) {
        continue;
      }
      if (batch == null) {
        batch = park(runner);
      }
      if (batch != null) {
        runner.run(batch);
      }
      if (hasHomeName) {
        hasHomeName = false;
        setName(nameOf(index));
      }
      backoff.reset();
      nextSearchNanos = PATIENCE_NANOS;
    }
  }

  private @Nullable Batch search(Runner runner) {
    dispatcher.assist(runner);
    return team.findWork(runner);
  }

  /** Parks, unless a last search finds a batch to return. */
  private @Nullable Batch park(Runner runner) {
    // An event may have interrupted this thread, and then parking would return at once.
    Thread.interrupted();
    runner.prepareToPark();
    Batch batch = search(runner);
    runner.park(batch == null && !team.isClosed(), Long.MAX_VALUE);
    return batch;
  }
}
