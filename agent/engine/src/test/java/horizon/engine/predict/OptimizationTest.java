package horizon.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.engine.predict.Lessons.RandomModel;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizationTest {
  private static final int REQUESTS = 100;

  private static String decisions(RandomModel model, Set<Optimization> optimizations) {
    return model.decisions(model.teach(new LocalOrder(model.kinds, 10, optimizations)), REQUESTS);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void noneButTheAllowanceChangesADecision(long seed) {
    var model = new RandomModel(seed);
    String plain = decisions(model, Set.of());
    assertThat(plain).contains("y", "n");
    Set<Optimization> exact = EnumSet.complementOf(EnumSet.of(Optimization.ALLOWANCE));
    for (Optimization alone : exact) {
      assertThat(decisions(model, Set.of(alone))).as(alone.name()).isEqualTo(plain);
    }
    assertThat(decisions(model, exact)).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theAllowanceOnlyTurnsAdmissionsIntoRefusals(long seed) {
    var model = new RandomModel(seed);
    String plain = decisions(model, Set.of(Optimization.CACHE));
    // With no cache and no early exit, it soon runs out.
    String limited = decisions(model, Set.of(Optimization.ALLOWANCE));
    assertThat(limited).isNotEqualTo(plain).matches(plain.replace('y', '.'));
  }
}
