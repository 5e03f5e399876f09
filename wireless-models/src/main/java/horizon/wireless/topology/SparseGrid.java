package horizon.wireless.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Generates a connected, planar and sparse network. Nodes stand near the points of a square grid. A
 * random spanning tree of the grid joins them, and further edges of the grid close some loops.
 */
public final class SparseGrid {
  private static final double LINKS_PER_NODE = 78.0 / 57;

  /** The most that a node strays on each axis, in spacings. Up to here, no two links cross. */
  private static final double JITTER = 0.25;

  private SparseGrid() {}

  public static Topology generate(int nodes, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Link> candidates = gridLinks(nodes, random);
    int spareLinks = (int) Math.round(nodes * LINKS_PER_NODE) - (nodes - 1);
    int[] component = new int[nodes];
    Arrays.setAll(component, node -> node);
    List<Link> links = new ArrayList<>();
    while (!candidates.isEmpty()) {
      Link link = candidates.remove(random.nextInt(candidates.size()));
      int kept = component[link.first()];
      int merged = component[link.second()];
      if (kept != merged) {
        Arrays.setAll(component, node -> component[node] == merged ? kept : component[node]);
        links.add(link);
      } else if (spareLinks > 0) {
        spareLinks--;
        links.add(link);
      }
    }
    return new Topology(nodes, links);
  }

  private static List<Link> gridLinks(int nodes, SplittableRandom random) {
    int columns = (int) Math.ceil(Math.sqrt(nodes));
    double[] x = new double[nodes];
    double[] y = new double[nodes];
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      int row = node / columns;
      int column = node % columns;
      x[node] = column + JITTER * (2 * random.nextDouble() - 1);
      y[node] = row + JITTER * (2 * random.nextDouble() - 1);
      if (column > 0) {
        links.add(link(node - 1, node, x, y));
      }
      if (row > 0) {
        links.add(link(node - columns, node, x, y));
      }
    }
    return links;
  }

  private static Link link(int first, int second, double[] x, double[] y) {
    double spacings = StrictMath.hypot(x[first] - x[second], y[first] - y[second]);
    return new Link(first, second, spacings * Link.USUAL_METRES);
  }
}
