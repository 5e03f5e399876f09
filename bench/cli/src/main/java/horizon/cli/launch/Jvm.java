package horizon.cli.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/** A timed child process. Closing it ends it, and all that it has started. */
public final class Jvm implements AutoCloseable {
  private static final int GRACE_SECONDS = 3;
  private static final int KILLED_BY_CTRL_C = 130;

  /** How a process ended, and its wall time from before its start to its exit. */
  public record Exit(int code, double seconds, boolean wasStopped) {}

  private final Process process;
  private final CompletableFuture<Exit> exit;

  private Jvm(ProcessBuilder builder) throws IOException {
    long start = System.nanoTime();
    process = builder.start();
    exit =
        process
            .onExit()
            .thenApply(
                ended -> new Exit(ended.exitValue(), (System.nanoTime() - start) / 1e9, false));
  }

  public static Jvm start(ProcessBuilder builder) throws IOException {
    return new Jvm(builder);
  }

  public OutputStream standardInput() {
    return process.getOutputStream();
  }

  public InputStream standardError() {
    return process.getErrorStream();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  /** Only for one that has ended. */
  public int exitCode() {
    return process.exitValue();
  }

  /** Waits for the end, telling {@code everySecond} how many seconds it has waited. */
  public Exit await(LongConsumer everySecond) throws InterruptedException {
    return await(everySecond, seconds -> false);
  }

  /** The same, and stops the process once it has run for long enough. */
  public Exit await(LongConsumer everySecond, LongPredicate isLongEnough)
      throws InterruptedException {
    long seconds = 0;
    do {
      if (isLongEnough.test(seconds)) {
        close();
        return new Exit(exit.join().code(), exit.join().seconds(), true);
      }
      everySecond.accept(seconds++);
    } while (!process.waitFor(1, TimeUnit.SECONDS));
    if (process.exitValue() == KILLED_BY_CTRL_C) {
      // Ctrl-C reaches the child as well, which may be quicker. That must not pass for a result.
      Thread.sleep(500);
    }
    return exit.join();
  }

  @Override
  public void close() {
    if (!process.isAlive()) {
      return;
    }
    List<ProcessHandle> descendants = process.descendants().toList();
    // Through the handle, since Process.destroy would wait for whoever is writing to the input.
    process.toHandle().destroy();
    descendants.forEach(ProcessHandle::destroy);
    // Shutdown hooks get a moment. Unlike waitFor, join works on an interrupted thread.
    process.onExit().completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS).join();
    descendants.forEach(ProcessHandle::destroyForcibly);
    kill();
  }

  /** Ends it at once, with no time for its shutdown hooks. */
  public void kill() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    exit.join();
  }
}
