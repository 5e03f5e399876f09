package horizon.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.engine.predict.Lessons.RandomModel;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizationTest {
  private static final int REQUESTS = 30;

  /** Asks between lessons, in which the model changes, so that cached forecasts grow old. */
  private static String decisions(long seed, Set<Optimization> optimizations) {
    var first = new RandomModel(seed);
    var heuristic = new LocalOrder(first.kinds, 10, optimizations);
    var answers = new StringBuilder();
    for (long lesson : new long[] {seed, seed, seed, -seed, -seed, -seed}) {
      new RandomModel(lesson).teach(heuristic);
      answers.append(first.decisions(heuristic, REQUESTS)).append('\n');
    }
    return answers.toString();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void noneChangesADecisionWhileTheHeuristicLearns(long seed) {
    String plain = decisions(seed, Set.of());
    assertThat(plain).contains("y", "n");
    assertThat(plain.lines().distinct()).hasSizeGreaterThan(1);
    for (Optimization alone : Optimization.values()) {
      assertThat(decisions(seed, Set.of(alone))).as(alone.name()).isEqualTo(plain);
    }
    assertThat(decisions(seed, EnumSet.allOf(Optimization.class))).isEqualTo(plain);
  }
}
