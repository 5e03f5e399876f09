package horizon.cli.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The hardware and the JDK that the figures come from. */
final class Machine {
  static final int CORES = Runtime.getRuntime().availableProcessors();

  private Machine() {}

  static String describe() throws IOException {
    return "Machine: %s, %s cores, %s. JDK: %s %s."
        .formatted(
            processor(),
            CORES,
            System.getProperty("os.name"),
            System.getProperty("java.vm.name"),
            Runtime.version());
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    if (Files.isReadable(info)) {
      for (String line : Files.readAllLines(info)) {
        if (line.startsWith("model name")) {
          return line.substring(line.indexOf(':') + 1).strip();
        }
      }
    }
    return System.getProperty("os.arch");
  }
}
