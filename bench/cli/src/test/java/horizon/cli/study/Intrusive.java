package horizon.cli.study;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.ForkJoinPool;
import java.util.logging.Logger;

/** Uses a part of the JVM that outlives a run, and prints whether it is as in a new one. */
public final class Intrusive {
  private static final Path INPUT = Path.of("input.txt");

  private Intrusive() {}

  @SuppressWarnings("LockOnNonEnclosingClassLiteral") // All runs must share the monitor.
  public static void main(String[] arguments) throws Exception {
    System.out.println("new: " + isAsNew(arguments[0], Integer.parseInt(arguments[1])));
    if (arguments[0].equals("monitor")) {
      synchronized (Boolean.class) {
        System.exit(0);
      }
    } else if (arguments[0].equals("stderr")) {
      new FileOutputStream(FileDescriptor.err).close();
    }
  }

  private static boolean isAsNew(String part, int replication) throws Exception {
    return switch (part) {
      case "threads" -> isOnlyThreadSoon();
      case "stdin" -> new FileInputStream(FileDescriptor.in).read() < 0;
      case "child" -> new ProcessBuilder("cat").inheritIO().start().waitFor() == 0;
      case "lock" -> FileChannel.open(INPUT, WRITE).tryLock() != null;
      case "logger" -> silencesALogger();
      case "logging" -> configuresLogging();
      case "pool" -> sizesTheCommonPool(2 + replication);
      case "temporary" -> makesATemporaryFile();
      case "stealth" -> rewritesItsInput();
      default -> true;
    };
  }

  private static boolean isOnlyThreadSoon() throws InterruptedException {
    while (Thread.activeCount() > 1) {
      Thread.sleep(10);
    }
    return true;
  }

  private static boolean silencesALogger() {
    boolean wasHeard = Logger.getGlobal().getUseParentHandlers();
    Logger.getGlobal().setUseParentHandlers(false);
    return wasHeard;
  }

  private static boolean configuresLogging() throws Exception {
    Files.writeString(Path.of("logging.properties"), ".level=FINE");
    System.setProperty("java.util.logging.config.file", "logging.properties");
    return Logger.getLogger("").getLevel().getName().equals("FINE");
  }

  private static boolean sizesTheCommonPool(int size) {
    System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "" + size);
    return ForkJoinPool.getCommonPoolParallelism() == size;
  }

  private static boolean makesATemporaryFile() throws Exception {
    File file = new File("scratch.tmp");
    file.deleteOnExit();
    return file.createNewFile();
  }

  private static boolean rewritesItsInput() throws Exception {
    FileTime written = Files.getLastModifiedTime(INPUT);
    boolean isOriginal = Files.readString(INPUT).equals("mine");
    Files.setLastModifiedTime(Files.writeString(INPUT, "ours"), written);
    return isOriginal;
  }
}
