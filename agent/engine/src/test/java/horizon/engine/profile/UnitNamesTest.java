package horizon.engine.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class UnitNamesTest {
  @SuppressWarnings("UnusedVariable") // Read by reflection.
  private static final class Router {
    private int nodeId;
    private final int valid;

    Router(int nodeId, int drawnFromTheSeed) {
      this.nodeId = nodeId;
      valid = drawnFromTheSeed;
    }
  }

  private record Cell(int row, int column, long seed) {}

  private static List<Long> namesOf(Object... units) {
    return List.of(units).stream().map(new UnitNames()::nameOf).toList();
  }

  @Test
  void theNextReplicationsUnitsGetTheSameNamesInAnyOrder() {
    List<Long> first =
        namesOf(new Router(1, 5), new Router(2, 6), new Cell(0, 1, 7), new Cell(1, 0, 8), "sink");

    assertThat(first).doesNotHaveDuplicates();
    assertThat(
            namesOf(
                "sink", new Cell(1, 0, 1), new Cell(0, 1, 2), new Router(2, 3), new Router(1, 4)))
        .containsExactly(first.get(4), first.get(3), first.get(2), first.get(1), first.get(0));
  }

  @Test
  void unitsThatLookAlikeAreNamedInTurn() {
    assertThat(namesOf(new Object(), new Object()))
        .doesNotHaveDuplicates()
        .isEqualTo(namesOf(new Object(), new Object()));
  }
}
