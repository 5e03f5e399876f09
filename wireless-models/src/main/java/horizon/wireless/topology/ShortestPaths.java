package horizon.wireless.topology;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/** Static routes with the fewest hops. */
public final class ShortestPaths {
  public static final int UNREACHABLE = -1;

  private ShortestPaths() {}

  /**
   * Returns, for each destination, the neighbour of {@code origin} that a shortest path leads
   * through. The origin's own entry is itself.
   */
  public static int[] nextHops(Topology topology, int origin) {
    int[] nextHops = new int[topology.nodes()];
    Arrays.fill(nextHops, UNREACHABLE);
    nextHops[origin] = origin;
    Queue<Integer> frontier = new ArrayDeque<>();
    frontier.add(origin);
    while (!frontier.isEmpty()) {
      int node = frontier.remove();
      for (Link link : topology.linksOf(node)) {
        int neighbour = link.otherEnd(node);
        if (nextHops[neighbour] == UNREACHABLE) {
          nextHops[neighbour] = node == origin ? neighbour : nextHops[node];
          frontier.add(neighbour);
        }
      }
    }
    return nextHops;
  }
}
