package horizon.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Turns Ctrl-C and SIGTERM into an interrupt, so that ordinary {@code finally} blocks clean up. */
final class CtrlC {
  private static final int CLEAN_UP_SECONDS = 60;

  private CtrlC() {}

  /** Runs {@code command} on this thread. A signal ends the JVM only once it has returned. */
  static int interrupting(IntSupplier command) {
    Thread worker = Thread.currentThread();
    var finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interruptAndAwait(worker, finished)));
    try {
      return command.getAsInt();
    } finally {
      finished.countDown();
    }
  }

  private static void interruptAndAwait(Thread worker, CountDownLatch finished) {
    worker.interrupt();
    try {
      if (!finished.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("horizon: gave up cleaning up; a scratch folder may be left");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
