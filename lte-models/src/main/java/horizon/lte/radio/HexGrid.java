package horizon.lte.radio;

import horizon.lte.random.RandomStream;
import java.util.ArrayList;
import java.util.List;

/** Places base stations on a hexagonal grid, and terminals in their cells. */
public final class HexGrid {
  static final double SITE_DISTANCE_METRES = 500;

  /** The path loss formula does not hold closer to a mast than this. */
  static final double MIN_DISTANCE_METRES = 35;

  private static final double SIN_60 = Math.sqrt(3) / 2;

  /** The steps along a ring's six sides, in axial coordinates. */
  private static final int[][] SIDES = {{-1, 1}, {-1, 0}, {0, -1}, {1, -1}, {1, 0}, {0, 1}};

  private HexGrid() {}

  /** Returns {@code count} sites: the origin, then ring after ring around it. */
  public static List<Position> sites(int count) {
    List<Position> sites = new ArrayList<>();
    sites.add(new Position(0, 0));
    for (int ring = 1; sites.size() < count; ring++) {
      int q = ring;
      int r = 0;
      for (int[] side : SIDES) {
        for (int step = 0; step < ring; step++) {
          sites.add(
              new Position(
                  SITE_DISTANCE_METRES * (q + r / 2.0), SITE_DISTANCE_METRES * r * SIN_60));
          q += side[0];
          r += side[1];
        }
      }
    }
    return List.copyOf(sites.subList(0, count));
  }

  /** Returns a point that is uniform over the site's hexagon, but for the foot of the mast. */
  public static Position randomPointAround(Position site, RandomStream random) {
    double inradius = SITE_DISTANCE_METRES / 2;
    while (true) {
      double x = (2 * random.uniform() - 1) * inradius;
      double y = (2 * random.uniform() - 1) * inradius / SIN_60;
      Position point = new Position(site.x() + x, site.y() + y);
      boolean inHexagon = Math.abs(x) / 2 + Math.abs(y) * SIN_60 < inradius;
      if (inHexagon && point.distanceTo(site) >= MIN_DISTANCE_METRES) {
        return point;
      }
    }
  }
}
