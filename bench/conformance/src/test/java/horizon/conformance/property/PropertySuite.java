package horizon.conformance.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Difference;
import horizon.conformance.jvm.Jdk;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.jvm.Stats;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds one host's generated models to stock. {@code -Dconformance.seed} is the first seed and
 * {@code -Dconformance.seeds} their number; {@code -Dconformance.options} replaces the list of
 * agent options with one entry.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class PropertySuite {
  private static final long FIRST_SEED = Long.getLong("conformance.seed", 1);

  /** Fewer seeds than this may all be models in which no two events can overlap. */
  private static final long SEEDS_THAT_MUST_OVERLAP = 12;

  private final Map<Jdk, Outcome> stockRuns = new HashMap<>();
  private final Map<List<?>, Outcome> legacyStockRuns = new HashMap<>();

  /** The class whose {@code main} passes its arguments and a binding to {@link Batch#run}. */
  protected abstract Class<?> mainClass();

  /** The models, the host and its libraries. */
  protected abstract ClassPath classPath();

  /** The number of models in a batch, unless the command line gives it. */
  protected long defaultSeeds() {
    return 60;
  }

  /** Runs the batch on the host's own scheduler. */
  protected Outcome runStock(Launch launch) {
    return launch.stock();
  }

  protected Stream<String> agentOptions() {
    String chosen = System.getProperty("conformance.options");
    return chosen != null
        ? Stream.of(chosen)
        : usualOf(
            "sync=barrier,threads=1",
            "sync=barrier,threads=2",
            "sync=barrier,threads=3",
            "sync=barrier,threads=8",
            "sync=auto,threads=2",
            "sync=sequential");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("agentOptions")
  void identicalToStock(String options, @TempDir Path scratch) {
    compare(Jdk.current(), options, scratch);
  }

  protected Stream<String> jdk25Options() {
    return System.getProperty("conformance.options") != null
        ? agentOptions()
        : usualOf("sync=barrier,threads=3", "sync=auto,threads=2");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("jdk25Options")
  void identicalToStockOnJdk25(String options, @TempDir Path scratch) {
    Optional<Jdk> jdk = Jdk.find(25);
    assumeTrue(jdk.isPresent(), "No JDK 25 found: set JAVA25_HOME");
    compare(jdk.orElseThrow(), options, scratch);
  }

  protected Stream<String> guardedOptions() {
    String chosen = System.getProperty("conformance.options");
    return chosen != null
        ? Stream.of(chosen)
        : usualOf(
            "sync=optimistic,threads=2",
            "sync=optimistic,threads=3",
            "sync=optimistic,threads=8,trace=/dev/null",
            "sync=barrier,threads=2",
            "sync=barrier,threads=8",
            "sync=auto,threads=2");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("guardedOptions")
  void legacyModelsAreIdenticalToStock(String options, @TempDir Path scratch) {
    compareLegacy(Jdk.current(), options, scratch);
  }

  @Test
  void legacyModelsAreIdenticalToStockOnJdk25(@TempDir Path scratch) {
    Optional<Jdk> jdk = Jdk.find(25);
    assumeTrue(jdk.isPresent(), "No JDK 25 found: set JAVA25_HOME");
    compareLegacy(jdk.orElseThrow(), guardedOptions().findFirst().orElseThrow(), scratch);
  }

  protected Stream<String> heuristicOptions() {
    List<String> options = new ArrayList<>();
    for (String sync : List.of("arrival", "global", "local")) {
      for (String threshold : List.of("0", "0.01", "0.5", "1")) {
        options.add(
            "sync=%s,threshold=%s,threads=%d"
                .formatted(sync, threshold, List.of(2, 3, 8).get(options.size() % 3)));
      }
    }
    if (System.getProperty("conformance.options") != null) {
      return options.stream().limit(1);
    }
    if (Boolean.getBoolean("conformance.everyMode")) {
      return options.stream();
    }
    return (triesEveryMode() ? Stream.of(0, 2, 5, 7, 9, 11) : Stream.of(2, 7, 9)).map(options::get);
  }

  private Stream<String> usualOf(String... options) {
    return IntStream.range(0, options.length)
        .filter(index -> index % 2 == 0 || triesEveryMode())
        .mapToObj(index -> options[index]);
  }

  /**
   * If not, every other setting is left out for time, and each heuristic gets one threshold, not
   * two.
   */
  protected boolean triesEveryMode() {
    return Boolean.getBoolean("conformance.everyMode");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("heuristicOptions")
  void soAreTheyUnderEachHeuristic(String options, @TempDir Path scratch) {
    long speculated =
        compareLegacy(
                Jdk.current(),
                options,
                Long.getLong("conformance.seeds", SEEDS_THAT_MUST_OVERLAP),
                scratch)
            .speculated();
    if (options.contains("threshold=0,")) {
      assertThat(speculated).as("speculated events").isZero();
    } else if (!options.contains("threshold=0.01")) {
      assertThat(speculated).as("speculated events").isPositive();
    }
  }

  private void compareLegacy(Jdk jdk, String options, Path scratch) {
    compareLegacy(jdk, options, Long.getLong("conformance.seeds", defaultSeeds() / 3), scratch);
  }

  private Stats compareLegacy(Jdk jdk, String options, long seeds, Path scratch) {
    Launch launch =
        new Launch(scratch, classPath(), mainClass(), FIRST_SEED, seeds)
            .on(jdk)
            .withJvmOption("-D" + Legacy.PROPERTY + "=true")
            .withMergedStreams();
    Outcome stock =
        legacyStockRuns
            .computeIfAbsent(List.of(jdk, seeds), unused -> runStock(launch))
            .assertSucceeded();
    Outcome warned = launch.underAgent("isolation=checked," + options);
    // The models break their promises on purpose. A warning can come in the middle of a line.
    String out =
        warned.out().replaceAll("horizon: broken promise: .*The results are not affected.*\\R", "");
    Outcome run =
        new Outcome(warned.command(), warned.exitCode(), out, warned.err(), warned.files());
    assertIdentical(stock, run, options);
    Stats stats = run.stats();
    assertThat(stock.out().stripTrailing()).endsWith("\n" + Batch.TOTAL + stats.events());
    if (!stats.sync().equals("auto") && seeds >= SEEDS_THAT_MUST_OVERLAP) {
      assertThat(stats.overlapped()).as("overlapped events").isPositive();
      assertThat(stats.undone()).as("undone events").isPositive();
    }
    return stats;
  }

  private void compare(Jdk jdk, String options, Path scratch) {
    Launch launch =
        new Launch(scratch, classPath(), mainClass(), FIRST_SEED, seeds())
            .on(jdk)
            .withMergedStreams();
    Outcome stock = stockRuns.computeIfAbsent(jdk, unused -> runStock(launch));
    assertThat(stock.exitCode())
        .as(() -> "stock itself failed, in " + modelAt(stock.out(), stock.out().length()))
        .isZero();

    Outcome run = launch.underAgent("isolation=declared," + options);
    assertIdentical(stock, run, options);
    checkStats(run.stats(), stock);
  }

  private void assertIdentical(Outcome stock, Outcome run, String options) {
    Difference.between(stock.out(), run.out())
        .ifPresent(
            difference -> {
              throw new AssertionError(explain(difference, stock, run, options));
            });
    run.assertIdenticalTo(stock);
  }

  private long seeds() {
    return Long.getLong("conformance.seeds", defaultSeeds());
  }

  private void checkStats(Stats stats, Outcome stock) {
    assertThat(stock.out().stripTrailing()).endsWith("\n" + Batch.TOTAL + stats.events());
    if (stats.threads() == 1 || stats.sync().equals("sequential")) {
      assertThat(stats.overlapped()).as("overlapped events").isZero();
    } else if (!stats.sync().equals("auto") && seeds() >= SEEDS_THAT_MUST_OVERLAP) {
      // Each model has several events that sleep, so this needs no luck with the cores.
      assertThat(stats.overlapped()).as("overlapped events").isBetween(seeds(), stats.events());
    }
  }

  private String explain(Difference difference, Outcome stock, Outcome run, String options) {
    String model = modelAt(stock.out(), difference.offset());
    String seed = model.replaceFirst("^" + Batch.HEADER + "(-?\\d+):.*", "$1");
    return """
        Output differs from stock's in %s
        at %s
        Rerun the seed (a race may need several tries, or the seeds before it) with
          mvn verify -pl bench/conformance -am -Dit.test=%s -Dfailsafe.failIfNoSpecifiedTests=false \
        -Dconformance.seed=%s -Dconformance.seeds=1 -Dconformance.options=%s
        The command was
          %s"""
        .formatted(model, difference, getClass().getSimpleName(), seed, options, run.command());
  }

  /** The header of the model that printed the line at this offset. */
  private static String modelAt(String output, int offset) {
    int start = output.lastIndexOf("\n" + Batch.HEADER, offset - 1) + 1;
    return output.substring(start).lines().findFirst().orElse("no model");
  }
}
