package horizon.lte.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horizon.lte.random.RandomStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class HexGridTest {
  private final List<Position> sites = HexGrid.sites(37);

  @Test
  void innerSitesHaveSixNeighboursAt500MetresAndNoneCloser() {
    for (Position site : sites.subList(0, 19)) {
      double[] distances = sites.stream().mapToDouble(site::distanceTo).sorted().toArray();
      assertThat(distances[1]).isCloseTo(500, within(1e-9));
      assertThat(distances[6]).isCloseTo(500, within(1e-9));
      assertThat(distances[7]).isGreaterThan(866);
    }
  }

  @Test
  void terminalsSpreadEvenlyOverTheirOwnCell() {
    RandomStream random = new RandomStream(1);
    Position own = sites.get(3);
    int points = 10_000;
    int inCorners = 0;
    for (int i = 0; i < points; i++) {
      Position point = HexGrid.randomPointAround(own, random);
      double nearest = sites.stream().mapToDouble(point::distanceTo).min().orElseThrow();
      assertThat(point.distanceTo(own)).isEqualTo(nearest).isGreaterThanOrEqualTo(35);
      inCorners += nearest > 250 ? 1 : 0;
    }
    double hexagon = 2 * Math.sqrt(3) * 250 * 250;
    assertThat((double) inCorners / points)
        .isCloseTo((hexagon - Math.PI * 250 * 250) / (hexagon - Math.PI * 35 * 35), within(0.01));
  }
}
