package horizon.partition.net;

import horizon.engine.report.Messages;
import java.util.concurrent.locks.LockSupport;

/** Ends a JVM whose run has failed, whatever the model is doing. */
public final class Ending {
  /** The exit code of every JVM that has been told of the failure. */
  static final int FAILED = 3;

  private static final int BAD_INPUT = 2;
  private static final long HOOKS_NANOS = 3_000_000_000L;

  private Ending() {}

  /** Says why the options do not suit the model or the machine, and does not return. */
  public static IllegalStateException refuse(String cause) {
    Messages.say(cause);
    begin(BAD_INPUT);
    return await();
  }

  /** Returns at once, since the caller may be needed by a shutdown hook. */
  @SuppressWarnings("SystemExitOutsideMain") // An exception could be caught, or never be seen.
  static void begin(int code) {
    start(() -> System.exit(code));
    start(() -> haltAfterHooks(code));
  }

  static void haltAfterHooks(int code) {
    long deadline = System.nanoTime() + HOOKS_NANOS;
    while (deadline - System.nanoTime() > 0) {
      LockSupport.parkNanos(deadline - System.nanoTime());
    }
    Runtime.getRuntime().halt(code);
  }

  /** Keeps the model from going on until the JVM has gone. */
  static IllegalStateException await() {
    while (true) {
      Thread.interrupted();
      LockSupport.park();
    }
  }

  private static void start(Runnable step) {
    new Thread(step, "horizon-ending").start();
  }
}
