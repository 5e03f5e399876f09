package horizon.adapter.ssj.fast;

import static horizon.adapter.ssj.fast.Links.LEFT;
import static horizon.adapter.ssj.fast.Links.RIGHT;

/** Turns an {@link ArrayTree} into a {@link ShortList} and its {@link Shape}, and back. */
final class Ranks {
  private Ranks() {}

  /** It does nothing unless the tree is sorted by time. */
  static void shorten(ArrayTree tree) {
    int[] nodes = new int[tree.events.size()];
    int[] inShape = new int[tree.times.length];
    int node = tree.path.toFirst(tree.links.root);
    for (int rank = 0; rank < nodes.length; rank++) {
      if (rank > 0 && tree.times[node] < tree.times[nodes[rank - 1]]) {
        return;
      }
      nodes[rank] = node;
      inShape[node] = rank + 1;
      node = tree.path.step(RIGHT);
    }
    Shape shape = new Shape(nodes.length);
    copyLinks(tree, nodes, inShape, shape);
    ShortList few = new ShortList(tree.events, shape);
    for (int rank = nodes.length - 1; rank >= 0; rank--) {
      few.prepend(nodes[rank], tree.times[nodes[rank]]);
    }
    tree.shortList = few;
  }

  static void restoreTree(ArrayTree tree, ShortList few) {
    Shape shape = few.history.replay();
    int[] nodes = new int[shape.size()];
    int[] inTree = new int[Shape.MOST_NODES + 1];
    for (int rank = 0; rank < nodes.length; rank++) {
      int slot = few.slotAt(rank);
      nodes[rank] = shape.nodeAt(rank);
      inTree[nodes[rank]] = slot;
      tree.prepare(slot);
      tree.times[slot] = ArrayTree.timeOf(tree.events.get(slot));
    }
    copyLinks(shape, nodes, inTree, tree);
    tree.shortList = null;
  }

  /** The renumbering leaves {@link Links#NONE} as it is. */
  private static void copyLinks(Splay source, int[] nodes, int[] renumbered, Splay target) {
    target.links.root = renumbered[source.links.root];
    for (int node : nodes) {
      for (int side = LEFT; side <= RIGHT; side++) {
        target.links.link(renumbered[node], side, renumbered[source.links.child(node, side)]);
      }
    }
  }
}
