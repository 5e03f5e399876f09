package horizon.adapter.ssj.fast;

import static horizon.adapter.ssj.fast.Links.LEFT;
import static horizon.adapter.ssj.fast.Links.NONE;
import static horizon.adapter.ssj.fast.Links.RIGHT;

import java.util.Arrays;

/** The way down to a node. It stands in for links to parents, which would double every write. */
final class Path {
  private final Links links;

  /** From index one on, so that the root's parent is {@link Links#NONE}. */
  private int[] nodes = new int[16];

  private int length;

  Path(Links links) {
    this.links = links;
  }

  /** {@link Links#NONE} if the path is empty. */
  int end() {
    return nodes[length];
  }

  void clear() {
    length = 0;
  }

  void push(int node) {
    if (++length == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * length);
    }
    nodes[length] = node;
  }

  /** Leads from a node to the first beneath it, and returns that. */
  int toFirst(int top) {
    clear();
    return descend(top, LEFT);
  }

  /** Moves to the neighbour on a side, and returns it. */
  int step(int side) {
    int from = end();
    if (links.child(from, side) != NONE) {
      return descend(links.child(from, side), 1 - side);
    }
    for (length--; length > 0 && links.child(end(), side) == from; length--) {
      from = end();
    }
    return end();
  }

  /** Hangs another node where the last one hangs. */
  void replaceEnd(int successor) {
    int parent = nodes[length - 1];
    if (parent == NONE) {
      links.root = successor;
    } else {
      links.link(parent, sideAt(length), successor);
    }
  }

  /**
   * Rotates the last node to the top, and returns it. As in SSJ, and not in the textbook, a zig-zag
   * is one rotation at a time.
   */
  int splay() {
    int node = end();
    while (length > 1) {
      int side = sideAt(length--);
      int parent = end();
      if (length > 1 && sideAt(length) == side) {
        rotate(parent, side, nodes[--length]);
      }
      rotate(node, side, parent);
      if (length > 1) {
        links.link(nodes[length - 1], sideAt(length), node);
      }
      nodes[length] = node;
    }
    return node;
  }

  /** Splays the tree's first node to the top, takes it off, and returns it. */
  int splayFirstAway() {
    int[] children = links.children;
    int first = links.root;
    if (children[2 * first + LEFT] == NONE) {
      links.root = children[2 * first + RIGHT];
      return first;
    }
    first = toFirst(first);
    int[] way = nodes;
    int rest = children[2 * first + RIGHT];
    // The root's parent takes the writes of a rotation that is not due, which spares a branch.
    for (int at = length - 1; at > 0; at -= 2) {
      int lower = way[at];
      int upper = way[at - 1];
      int behind = children[2 * lower + RIGHT];
      children[2 * upper + LEFT] = behind;
      children[2 * lower + RIGHT] = upper + (behind & ((upper - 1) >> 31));
      children[2 * lower + LEFT] = rest;
      rest = lower;
    }
    links.root = rest;
    return first;
  }

  private int descend(int top, int side) {
    int[] children = links.children;
    int[] way = nodes;
    int steps = length;
    for (int node = top; node != NONE; node = children[2 * node + side]) {
      if (++steps == way.length) {
        way = Arrays.copyOf(way, 2 * steps);
        nodes = way;
      }
      way[steps] = node;
    }
    length = steps;
    return way[steps];
  }

  private int sideAt(int index) {
    return links.child(nodes[index - 1], LEFT) == nodes[index] ? LEFT : RIGHT;
  }

  /** Puts {@code upper} beneath its child on that side. The link from above is the caller's. */
  private void rotate(int lower, int side, int upper) {
    links.link(upper, side, links.child(lower, 1 - side));
    links.link(lower, 1 - side, upper);
  }
}
