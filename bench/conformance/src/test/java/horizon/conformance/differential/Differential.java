package horizon.conformance.differential;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import java.nio.file.Path;

/** A driver's {@link Transcript}s under the agent, which were found to be those of stock. */
public record Differential(Outcome run) {
  private static final int FIRST_SEED = Integer.getInteger("conformance.seed", 1);

  /** {@code -Dconformance.seeds} takes the place of the usual number of seeds. */
  public static Differential of(Path scratch, ClassPath host, Class<?> driver, int usualSeeds) {
    int seeds = Integer.getInteger("conformance.seeds", usualSeeds);
    Launch launch =
        new Launch(scratch, host, driver, FIRST_SEED, seeds)
            .briefly()
            .withJvmOption(
                "-D" + Transcript.VERBOSE + "=" + Boolean.getBoolean(Transcript.VERBOSE));
    Outcome stock = launch.stock().assertSucceeded();
    return new Differential(launch.underAgent("isolation=checked").assertSameResultsAs(stock));
  }

  public Differential assertReplaced(String... parts) {
    assertThat(run.stats().replaced()).contains(parts);
    return this;
  }

  /** Asserts that the operations brought these cases about. */
  public Differential assertMet(String... cases) {
    for (String name : cases) {
      assertThat(run.out()).contains("\n" + Transcript.MET + name + ": ");
    }
    return this;
  }

  /** The share of the answers that the stand-in gave. The host's own code gave the others. */
  public double standInShare() {
    String line = run.err().lines().filter(l -> l.startsWith(Transcript.STAND_IN)).findAny().get();
    return Double.parseDouble(line.substring(Transcript.STAND_IN.length()));
  }
}
