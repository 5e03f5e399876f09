package horizon.wireless.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseGridTest {
  @ParameterizedTest
  @CsvSource({"2, 1", "3, 2", "4, 4", "57, 78", "1000, 1368"})
  void isConnectedByDistinctLinksBetweenGridNeighbours(int nodes, int links) {
    for (long seed = 0; seed < 5; seed++) {
      Topology topology = SparseGrid.generate(nodes, seed);
      assertThat(ShortestPaths.nextHops(topology, 0))
          .hasSize(nodes)
          .doesNotContain(ShortestPaths.UNREACHABLE);
      assertThat(topology.links())
          .hasSize(links)
          .allMatch(link -> link.metres() >= 15 && link.metres() < 47.5)
          .map(link -> List.of(link.first(), link.second()))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void dependsOnTheSeedAlone() {
    assertThat(SparseGrid.generate(57, 1).links())
        .isEqualTo(SparseGrid.generate(57, 1).links())
        .isNotEqualTo(SparseGrid.generate(57, 2).links());
  }
}
