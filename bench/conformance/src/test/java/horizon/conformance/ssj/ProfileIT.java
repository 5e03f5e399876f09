package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.model.Relay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The phases of learning, and the file that keeps it. */
class ProfileIT {
  private static final int LAPS_TO_TRAIN = 150;
  private static final int TOO_FEW_LAPS = 30;

  @TempDir Path scratch;

  private Path profile() {
    return scratch.resolve("relay.profile");
  }

  private Outcome run(String sync, Object... arguments) {
    Launch launch = Ssj.launch(scratch, Relay.class, arguments);
    return launch
        .underAgent("isolation=checked,threads=3,sync=" + sync + ",profile=" + profile())
        .assertSameResultsAs(launch.stock().assertSucceeded());
  }

  @ParameterizedTest
  @ValueSource(strings = {"arrival", "global", "local"})
  void aShortRunStaysBehindTheBarrierUnlessItStartsWarm(String sync) throws IOException {
    assertThat(run(sync, 1, TOO_FEW_LAPS).stats().speculated()).isZero();
    Files.delete(profile());
    run("barrier", 2, LAPS_TO_TRAIN);

    Outcome warm = run(sync, 1, TOO_FEW_LAPS);
    assertThat(warm.agentLines()).isEmpty();
    assertThat(warm.stats().speculated()).isPositive();
    assertThat(warm.stats().overlapped()).isPositive();
  }

  @Test
  void aDamagedFileIsLeftAlone() throws IOException {
    run("local", 1, LAPS_TO_TRAIN);
    byte[] cut = Arrays.copyOf(Files.readAllBytes(profile()), 100);
    Files.write(profile(), cut);

    assertThat(run("local", 1, LAPS_TO_TRAIN).soleAgentLine()).contains("relay.profile", "damaged");
    assertThat(profile()).hasBinaryContent(cut);
  }

  @Test
  void soIsThatOfAModelWithOtherEvents() throws IOException {
    run("local", 1, LAPS_TO_TRAIN);
    byte[] stored = Files.readAllBytes(profile());

    Outcome other = run("local", 1, LAPS_TO_TRAIN, "walk");
    assertThat(other.soleAgentLine()).contains("relay.profile", "another model");
    assertThat(other.stats().speculated()).isPositive();
    assertThat(profile()).hasBinaryContent(stored);
  }

  @Test
  void runsThatShareItAtOnceLeaveItWhole() {
    List<Outcome> runs =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(seed -> run("local", seed, LAPS_TO_TRAIN))
            .toList();

    assertThat(runs).allSatisfy(each -> assertThat(each.agentLines()).isEmpty());
    Outcome next = run("local", 9, TOO_FEW_LAPS);
    assertThat(next.agentLines()).isEmpty();
    assertThat(next.stats().speculated()).isPositive();
  }
}
