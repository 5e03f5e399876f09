package horizon.cli.study;

import java.io.IOException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Threads that all do the same job. If one fails, or the caller is interrupted, all stop. */
public final class Crew {
  private static final int STOP_SECONDS = 30;

  /** One thread's work. Its number is from zero. */
  public interface Job {
    void run(int number) throws IOException, InterruptedException;
  }

  private Crew() {}

  /** Returns once all have. The size is asked again and again, and the crew grows with it. */
  public static void run(IntSupplier size, Job job) throws IOException, InterruptedException {
    ExecutorService threads = Executors.newCachedThreadPool();
    CompletionService<Integer> ended = new ExecutorCompletionService<>(threads);
    try {
      int started = 0;
      int finished = 0;
      do {
        for (int wanted = finished == 0 ? size.getAsInt() : 0; started < wanted; started++) {
          int number = started;
          var unused =
              ended.submit(
                  () -> {
                    job.run(number);
                    return number;
                  });
        }
        Future<Integer> one = ended.poll(200, TimeUnit.MILLISECONDS);
        if (one != null) {
          one.get();
          finished++;
        }
      } while (finished == 0 || finished < started);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
    } finally {
      threads.shutdownNow();
      threads.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
    }
  }
}
