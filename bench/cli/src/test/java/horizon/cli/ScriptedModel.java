package horizon.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/**
 * An SSJ model with one event for each {@code verb=value} argument. In a value, SIDE stands for 1
 * under the agent and 0 under stock, and PID for something that no two runs share.
 */
public final class ScriptedModel {
  private static int exitCode;

  private ScriptedModel() {}

  public static void main(String[] args) {
    boolean underAgent =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .anyMatch(argument -> argument.startsWith("-javaagent"));
    Sim.init();
    for (int i = 0; i < args.length; i++) {
      String step =
          args[i]
              .replace("SIDE", underAgent ? "1" : "0")
              .replace("PID", String.valueOf(ProcessHandle.current().pid()));
      new Event() {
        @Override
        public void actions() {
          try {
            perform(step);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        }
      }.schedule(i);
    }
    Sim.start();
    System.exit(exitCode);
  }

  private static void perform(String step) throws IOException {
    String[] parts = step.split("=", 3);
    switch (parts[0]) {
      case "warn" -> System.err.println(parts[1]);
      case "read" -> System.out.println(Files.readString(Path.of(parts[1])));
      case "append" -> Files.writeString(Path.of(parts[1]), parts[2], CREATE, APPEND);
      case "delete" -> Files.delete(Path.of(parts[1]));
      case "cwd" -> System.out.println(Path.of("").toAbsolutePath());
      case "stdin" -> System.in.transferTo(System.out);
      case "exit" -> exitCode = Integer.parseInt(parts[1]);
      case "throw" -> throw new IllegalStateException("boom", new ArithmeticException("cause"));
      case "hang" -> {
        while (true) {
          LockSupport.park();
        }
      }
      default -> System.out.println(step);
    }
  }
}
