package horizon.engine;

import org.jspecify.annotations.Nullable;

/** Runs the host's current event in order, and stops the run if it acts within its duration. */
final class PromiseCheck implements Lane.Turns {
  private final Host host;
  private final Seat seat;
  private final Task task;

  PromiseCheck(Host host, Object event) {
    this.host = host;
    seat = new Seat(host, this, new Claim.Ledger());
    task = new Task(event, host.now(), 0);
    task.describe(host);
  }

  /** Only asks the event for its completion time. */
  long ask() {
    Seat outer = Lanes.enter(seat, false);
    try {
      Durations.ask(seat.lane, task);
    } finally {
      Lanes.leave(outer, false);
    }
    return task.completion;
  }

  void run(@Nullable Tracer tracer) throws Throwable {
    if (tracer != null) {
      tracer.beginAlone(task.event);
    }
    try {
      run();
    } finally {
      if (tracer != null) {
        tracer.endAlone(task);
      }
    }
  }

  private void run() throws Throwable {
    if (task.runsAlone()) {
      host.handle(task.event);
      return;
    }
    Seat outer = Lanes.enter(seat, false);
    try {
      Durations.ask(seat.lane, task);
      seat.lane.runInOrder(task);
    } finally {
      Lanes.leave(outer, false);
    }
    if (task.failure != null) {
      throw task.failure instanceof Faults.Pending fault ? fault.announce(host) : task.failure;
    }
  }

  @Override
  public void await(Lane waiting, Task oldest) {
    // It is the oldest from the start.
  }

  @Override
  public void durationExtended() {
    // Nothing else waits to start.
  }
}
