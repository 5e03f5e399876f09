package horizon.cli.figures;

import horizon.cli.figures.Results.Sample;
import horizon.cli.launch.AgentStats;
import horizon.cli.launch.Host;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Jvm;
import horizon.cli.launch.Terminal;
import horizon.cli.launch.Workload;
import horizon.cli.partition.Conductor;
import horizon.cli.scratch.ScratchFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Times variants of the bundled workloads.
 *
 * @param scale the share of each run's usual length; below 1 only to test the sections
 */
public record Bench(Installation installation, int repeat, double scale) {

  /** A workload with no agent, from which its other variants derive. */
  Variant stock(Workload workload, String... parameters) {
    return stock(Host.SSJ, workload, parameters);
  }

  Variant stock(Host host, Workload workload, String... parameters) {
    return Variant.stock(
        (workload + " " + String.join(" ", parameters)).strip(),
        host,
        workload.on(host, installation, List.of(parameters)));
  }

  long scaled(long usual) {
    return Math.max(1, Math.round(usual * scale));
  }

  /** The parameter for a synthetic run that usually has this many events. */
  String events(long usual) {
    return "events=" + scaled(usual);
  }

  /** The parameter for a network that is usually simulated for this long. */
  String seconds(int usual) {
    return "seconds=" + BigDecimal.valueOf(usual * scale).stripTrailingZeros().toPlainString();
  }

  /**
   * Runs the variants in turn, round after round, so that a busy spell hits them all alike. Each
   * model's stock variant comes before its others, which must print the same.
   */
  Results measure(List<Variant> variants) throws IOException, InterruptedException {
    return measure(variants, false);
  }

  private Results measure(List<Variant> variants, boolean withStats)
      throws IOException, InterruptedException {
    var results = new Results();
    Map<String, String> stockOutputs = new HashMap<>();
    try (var scratch = new ScratchFolder()) {
      Path stats = scratch.path().resolve("stats.json");
      for (int round = 1; round <= repeat; round++) {
        for (Variant variant : variants) {
          String title = variant.model() + ", " + variant.name();
          List<String> command = command(withStats ? variant.writing("stats", stats) : variant);
          List<Sample> copies =
              run(
                  Collections.nCopies(variant.copies(), command),
                  title + ", run " + round,
                  scratch.path());
          for (Sample copy : copies) {
            String expected = stockOutputs.computeIfAbsent(variant.model(), m -> copy.stdout());
            if (!copy.stdout().equals(expected)) {
              throw new WrongResultException(title + ": the output differs from stock's");
            }
          }
          // Copies that run at once have done their work when the last one has.
          double seconds = copies.stream().mapToDouble(Sample::seconds).max().orElseThrow();
          results.add(variant, new Sample(seconds, copies.get(0).stdout(), copies.get(0).stderr()));
          AgentStats.read(stats).ifPresent(written -> results.add(variant, written));
          Files.deleteIfExists(stats);
        }
      }
    } finally {
      Terminal.clearProgress();
    }
    return results;
  }

  /** Like {@link #measure(List)}, and keeps the agent's statistics of each run. */
  Results measureWithStats(List<Variant> variants) throws IOException, InterruptedException {
    return measure(variants, true);
  }

  /**
   * Runs two variants at once on one core, and gives each the time that it had the core: half of
   * the time while both ran, and the rest.
   */
  Results measureOnOneCore(Variant stock, Variant other) throws IOException, InterruptedException {
    var results = new Results();
    String title = other.model() + ", " + other.name();
    try (var scratch = new ScratchFolder()) {
      for (int round = 1; round <= repeat; round++) {
        List<Sample> pair =
            run(List.of(pinned(stock), pinned(other)), title + ", run " + round, scratch.path());
        if (!pair.get(0).stdout().equals(pair.get(1).stdout())) {
          throw new WrongResultException(title + ": the output differs from stock's");
        }
        double lent = Math.min(pair.get(0).seconds(), pair.get(1).seconds()) / 2;
        results.add(stock, pair.get(0).less(lent));
        results.add(other, pair.get(1).less(lent));
      }
    } finally {
      Terminal.clearProgress();
    }
    return results;
  }

  /** The JVM and the agent still see every core, and so choose as they usually do. */
  private List<String> pinned(Variant variant) {
    List<String> command = new ArrayList<>(List.of("taskset", "-c", "0"));
    command.addAll(command(variant.withJvmOption("-XX:ActiveProcessorCount=" + Machine.CORES)));
    return command;
  }

  private List<Sample> run(List<List<String>> commands, String title, Path folder)
      throws IOException, InterruptedException {
    List<Jvm> jvms = new ArrayList<>();
    try {
      for (int copy = 0; copy < commands.size(); copy++) {
        ProcessBuilder builder =
            withAgentDefaults(commands.get(copy))
                .redirectOutput(folder.resolve("stdout" + copy).toFile())
                .redirectError(folder.resolve("stderr" + copy).toFile());
        jvms.add(Jvm.start(builder));
      }
      List<Sample> samples = new ArrayList<>();
      for (int copy = 0; copy < commands.size(); copy++) {
        Jvm.Exit exit = jvms.get(copy).await(s -> Terminal.showProgress(title + ": " + s + " s"));
        String stderr = read(folder.resolve("stderr" + copy));
        if (exit.code() != 0) {
          throw new WrongResultException(
              title + ": exit code " + exit.code() + System.lineSeparator() + stderr.strip());
        }
        samples.add(new Sample(exit.seconds(), read(folder.resolve("stdout" + copy)), stderr));
      }
      return samples;
    } finally {
      jvms.forEach(Jvm::close);
    }
  }

  /** The figures are for the agent's defaults, whatever the shell has set. */
  static ProcessBuilder withAgentDefaults(List<String> command) {
    var builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.startsWith("HORIZON_"));
    return builder;
  }

  private List<String> command(Variant variant) {
    return variant.options() == null
        ? installation.stock(variant.javaArguments())
        : Conductor.command(
            installation, variant.jvms(), variant.options(), variant.javaArguments());
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), Charset.defaultCharset());
  }
}
