package horizon.wireless.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestPathsTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void everyHopGoesOverALinkAndOneStepCloser(long seed) {
    Topology topology = SparseGrid.generate(57, seed);
    int[][] hops = floydWarshall(topology);
    for (int from = 0; from < topology.nodes(); from++) {
      int[] nextHops = ShortestPaths.nextHops(topology, from);
      for (int to = 0; to < topology.nodes(); to++) {
        int step = from == to ? 0 : 1;
        assertThat(hops[from][nextHops[to]]).isEqualTo(step);
        assertThat(hops[nextHops[to]][to]).isEqualTo(hops[from][to] - step);
      }
    }
  }

  private static int[][] floydWarshall(Topology topology) {
    int nodes = topology.nodes();
    int[][] hops = new int[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(hops[node], nodes);
      hops[node][node] = 0;
    }
    for (Link link : topology.links()) {
      hops[link.first()][link.second()] = 1;
      hops[link.second()][link.first()] = 1;
    }
    for (int via = 0; via < nodes; via++) {
      for (int[] row : hops) {
        for (int to = 0; to < nodes; to++) {
          row[to] = Math.min(row[to], row[via] + hops[via][to]);
        }
      }
    }
    return hops;
  }
}
