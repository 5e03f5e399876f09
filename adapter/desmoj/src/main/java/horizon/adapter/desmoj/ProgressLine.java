package horizon.adapter.desmoj;

import horizon.engine.report.Messages;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One experiment's progress towards its stop time: a bar on a terminal, and a line now and then in
 * a file. It reads the experiment through its public methods, so that older releases have it too.
 */
final class ProgressLine extends Thread {
  private static final int CELLS = 30;
  private static final long REDRAW_NANOS = 500_000_000;
  private static final long LOG_NANOS = 30_000_000_000L;

  private final Object experiment;
  private final boolean onTerminal = Messages.goToTerminal();
  private final long start;
  private boolean finished;

  ProgressLine(Object experiment) {
    super("horizon-progress");
    this.experiment = experiment;
    start = now();
    setDaemon(true);
  }

  @Override
  public void run() {
    do {
      LockSupport.parkNanos(onTerminal ? REDRAW_NANOS : LOG_NANOS);
    } while (show(false));
  }

  void finish() {
    show(true);
    LockSupport.unpark(this);
  }

  private synchronized boolean show(boolean last) {
    if (finished) {
      return false;
    }
    finished = last;
    double length = (double) epsilons(ask(experiment, "getStopTime")) - start;
    double done = length > 0 ? Math.max(0, Math.min(((double) now() - start) / length, 1)) : 1;
    int cells = (int) (done * CELLS);
    String line =
        "["
            + "#".repeat(cells)
            + ".".repeat(CELLS - cells)
            + "] "
            + (int) (100 * done)
            + "% of "
            + ask(experiment, "getName");
    if (onTerminal && !last) {
      Messages.sayInPassing(line);
    } else {
      Messages.say(line);
    }
    return true;
  }

  private long now() {
    return epsilons(ask(ask(experiment, "getSimClock"), "getTime"));
  }

  private static long epsilons(@Nullable Object instant) {
    return ask(instant, "getTimeInEpsilon") instanceof Long time ? time : 0;
  }

  /** Null if this release has no such method: the bar is then wrong, but the model runs. */
  private static @Nullable Object ask(@Nullable Object target, String getter) {
    try {
      return target == null ? null : target.getClass().getMethod(getter).invoke(target);
    } catch (ReflectiveOperationException absent) {
      return null;
    }
  }
}
