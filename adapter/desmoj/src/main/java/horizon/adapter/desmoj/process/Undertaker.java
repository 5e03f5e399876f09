package horizon.adapter.desmoj.process;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Runs the virtual threads of a finished experiment to their ends, so that their {@code finally}
 * blocks run. As with DESMO-J's threads, {@code finish()} does not wait for that, but the JVM does.
 */
final class Undertaker extends Thread implements Executor {
  /** How often it looks for the end of one that runs on a carrier of its own. */
  private static final long POLL_MILLIS = 1;

  private final BlockingQueue<Runnable> steps = new LinkedBlockingQueue<>();
  private final List<VirtualCoroutine> processes;

  private Undertaker(List<VirtualCoroutine> processes) {
    super(null, null, "horizon-undertaker", 0, false);
    // The JDK's timer for virtual threads may start here, and would inherit this.
    setDaemon(true);
    this.processes = processes;
  }

  static void bury(List<VirtualCoroutine> processes) {
    if (!processes.isEmpty()) {
      Undertaker undertaker = new Undertaker(processes);
      undertaker.start();
      Thread keeper = new Thread(null, undertaker::awaitEnd, "horizon-keeper", 0, false);
      keeper.setDaemon(false);
      keeper.start();
    }
  }

  /** Keeps the JVM alive meanwhile. */
  @SuppressWarnings("ThreadJoinLoop") // It is in a loop.
  private void awaitEnd() {
    while (true) {
      try {
        join();
        return;
      } catch (InterruptedException ignored) {
        // An interrupt would not have ended DESMO-J's threads either.
      }
    }
  }

  @Override
  public void execute(Runnable step) {
    steps.add(step);
  }

  @Override
  public void run() {
    for (VirtualCoroutine process : processes) {
      process.leaveTo(this);
    }
    for (VirtualCoroutine process : processes) {
      while (process.thread().isAlive()) {
        runNextStep();
      }
    }
  }

  private void runNextStep() {
    try {
      Runnable step = steps.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (step != null) {
        step.run();
      }
    } catch (InterruptedException ignored) {
      // An interrupt would not have ended DESMO-J's threads either.
    }
  }
}
