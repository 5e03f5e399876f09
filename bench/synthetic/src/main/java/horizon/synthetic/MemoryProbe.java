package horizon.synthetic;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Runs a model and prints its peak memory on standard error: {@code heap|rss MAIN_CLASS
 * ARGUMENTS...}. The heap is sampled during the run, since what a run holds is garbage after it.
 */
public final class MemoryProbe {
  private static final int SAMPLE_MILLISECONDS = 200;

  private MemoryProbe() {}

  public static void main(String[] args) throws ReflectiveOperationException, IOException {
    String[] modelArguments = Arrays.copyOfRange(args, 2, args.length);
    OptionalLong peak =
        switch (args[0]) {
          case "heap" -> OptionalLong.of(peakLiveHeap(args[1], modelArguments));
          case "rss" -> peakResidentSet(args[1], modelArguments);
          default -> throw Parameters.unknown("quantity", args[0], "heap", "rss");
        };
    peak.ifPresent(bytes -> System.err.println("peak bytes: " + bytes));
  }

  private static long peakLiveHeap(String mainClass, String[] arguments)
      throws ReflectiveOperationException {
    var peak = new AtomicLong();
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    Future<?> sampling =
        sampler.scheduleWithFixedDelay(
            () -> peak.accumulateAndGet(liveHeap(), Math::max),
            SAMPLE_MILLISECONDS,
            SAMPLE_MILLISECONDS,
            TimeUnit.MILLISECONDS);
    try {
      run(mainClass, arguments);
    } finally {
      sampling.cancel(false);
      sampler.shutdown();
    }
    return Math.max(peak.get(), liveHeap());
  }

  private static long liveHeap() {
    System.gc();
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      // The present usage would count what the model has allocated since the collection.
      MemoryUsage afterCollection = pool.getCollectionUsage();
      if (pool.getType() == MemoryType.HEAP && afterCollection != null) {
        bytes += afterCollection.getUsed();
      }
    }
    return bytes;
  }

  private static OptionalLong peakResidentSet(String mainClass, String[] arguments)
      throws ReflectiveOperationException, IOException {
    run(mainClass, arguments);
    Path status = Path.of("/proc/self/status");
    if (!Files.isReadable(status)) {
      return OptionalLong.empty();
    }
    return Files.readAllLines(status).stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
        .findFirst();
  }

  private static void run(String mainClass, String[] arguments)
      throws ReflectiveOperationException {
    Class.forName(mainClass).getMethod("main", String[].class).invoke(null, (Object) arguments);
  }
}
