package horizon.cli.study;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/**
 * An SSJ model that leaves state wherever it can, and whose result shows any that it finds. Its
 * arguments are how to end, and a seed.
 */
public final class Unruly {
  private static int runs;
  private static double sum;

  private Unruly() {}

  public static void main(String[] arguments) throws Exception {
    String ending = arguments[0];
    var random = new Random(Integer.parseInt(arguments[1]));
    // Each new stream of SSJ's goes on from the one before.
    var stream = new MRG32k3a();
    Sim.init();
    for (int event = 0; event < 20; event++) {
      new Event() {
        @Override
        public void actions() {
          sum += stream.nextDouble() * random.nextDouble();
        }
      }.schedule(event);
    }
    Sim.start();
    String result = String.format("%.9f/%s", sum, leaveState());
    System.out.println("ending: " + ending);
    System.out.println("result: early");
    end(ending, () -> System.out.println("result: " + result + "\nsum: " + sum));
  }

  /** Returns what it has found. */
  private static String leaveState() throws IOException {
    Path input = Path.of("input.txt");
    String found =
        ++runs
            + Files.readString(input)
            + Files.exists(Path.of("made/output.txt"))
            + Path.of(System.getProperty("java.io.tmpdir"), "unruly").toFile().createNewFile()
            + System.getProperty("left")
            + System.getProperty("own")
            + Locale.getDefault().getLanguage().equals("de")
            + System.in.read();
    Files.writeString(input, "changed", APPEND);
    Files.writeString(
        Files.createDirectories(Path.of("made")).resolve("output.txt"), found, CREATE);
    System.setProperty("left", "behind");
    return found;
  }

  private static void end(String ending, Runnable print) throws Exception {
    switch (ending) {
      case "hook" -> Runtime.getRuntime().addShutdownHook(new Thread(print));
      case "thread" -> new Thread(() -> pauseThen(print)).start();
      case "silent" -> {}
      default -> print.run();
    }
    Locale.setDefault(Locale.GERMANY);
    switch (ending) {
      case "exit" -> System.exit(0);
      case "exit3" -> System.exit(3);
      case "halt" -> Runtime.getRuntime().halt(0);
      case "close" -> System.out.close();
      case "throw" -> throw new IllegalStateException("boom");
      case "hang" -> new CountDownLatch(1).await();
      case "daemon" -> startScribbler();
      case "escape" -> System.out.println("result: " + isLoadedAsStock());
      default -> {}
    }
  }

  private static boolean isLoadedAsStock() throws ClassNotFoundException {
    return ClassLoader.getSystemClassLoader().loadClass(Unruly.class.getName()) == Unruly.class;
  }

  private static void pauseThen(Runnable print) {
    LockSupport.parkNanos(100_000_000);
    print.run();
  }

  /** Under stock it dies with the JVM. */
  private static void startScribbler() {
    Thread thread =
        new Thread(
            () -> {
              while (true) {
                System.setProperty("left", "by a daemon");
                LockSupport.parkNanos(1_000_000);
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
