package horizon.wireless.topology;

import java.util.ArrayList;
import java.util.List;

/** Nodes, numbered from 0, and their links. */
public final class Topology {
  /** Every router has an entry for every node, so memory grows with the square of this. */
  public static final int MAX_NODES = 1000;

  private final List<Link> links;
  private final List<List<Link>> linksByNode = new ArrayList<>();

  public Topology(int nodes, List<Link> links) {
    this.links = List.copyOf(links);
    for (int node = 0; node < nodes; node++) {
      linksByNode.add(new ArrayList<>());
    }
    for (Link link : links) {
      linksByNode.get(link.first()).add(link);
      linksByNode.get(link.second()).add(link);
    }
    linksByNode.replaceAll(List::copyOf);
  }

  public int nodes() {
    return linksByNode.size();
  }

  public List<Link> links() {
    return links;
  }

  public List<Link> linksOf(int node) {
    return linksByNode.get(node);
  }
}
