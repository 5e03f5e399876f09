package horizon.adapter.ssj.fast;

import static horizon.adapter.ssj.fast.Links.LEFT;
import static horizon.adapter.ssj.fast.Links.NONE;
import static horizon.adapter.ssj.fast.Links.RIGHT;

import java.util.ArrayList;
import java.util.List;

/** SSJ's splay tree without its events. An operation names a node by its rank, from zero. */
final class Shape extends Splay {
  static final int MOST_NODES = 63;

  /** The nodes in their order. Behind them are the numbers that are free. */
  private final int[] order = new int[MOST_NODES];

  private int size;

  /** Has this many nodes, which are not linked yet. Each one's number is its rank plus one. */
  Shape(int size) {
    this.size = size;
    prepare(MOST_NODES);
    for (int rank = 0; rank < MOST_NODES; rank++) {
      order[rank] = rank + 1;
    }
  }

  /** Every shape that so many nodes can have. */
  static List<Shape> all(int size) {
    List<Shape> shapes = new ArrayList<>();
    for (String preorder : preorders(1, size)) {
      Shape shape = new Shape(size);
      for (int i = 0; i < size; i++) {
        shape.hang(preorder.charAt(i));
      }
      shapes.add(shape);
    }
    return shapes;
  }

  /** Each character is a node. */
  private static List<String> preorders(int first, int last) {
    List<String> found = new ArrayList<>();
    for (int top = first; top <= last; top++) {
      List<String> rights = preorders(top + 1, last);
      for (String left : preorders(first, top - 1)) {
        for (String right : rights) {
          found.add((char) top + left + right);
        }
      }
    }
    return found.isEmpty() ? List.of("") : found;
  }

  private void hang(int leaf) {
    int parent = NONE;
    for (int node = links.root;
        node != NONE;
        node = links.child(node, leaf < node ? LEFT : RIGHT)) {
      parent = node;
    }
    if (parent == NONE) {
      links.root = leaf;
    } else {
      links.link(parent, leaf < parent ? LEFT : RIGHT, leaf);
    }
  }

  int size() {
    return size;
  }

  int nodeAt(int rank) {
    return order[rank];
  }

  void add(int rank) {
    int added = enlist(rank);
    aimAt(rank);
    splayIn(added);
  }

  void addFirst() {
    hangFirst(enlist(0));
  }

  void remove(int rank) {
    int removed = order[rank];
    aimAt(rank);
    path.clear();
    for (int node = links.root; node != removed; ) {
      path.push(node);
      node = links.child(node, times[node] > times[removed] ? LEFT : RIGHT);
    }
    path.push(removed);
    removeEndOfPath();
    System.arraycopy(order, rank + 1, order, rank, --size - rank);
    order[size] = removed;
  }

  private int enlist(int rank) {
    int added = order[size];
    System.arraycopy(order, rank, order, rank + 1, size++ - rank);
    order[rank] = added;
    prepare(added);
    return added;
  }

  /** Makes up times that lead a search to a rank. */
  private void aimAt(int rank) {
    for (int other = 0; other < size; other++) {
      times[order[other]] = other < rank ? 0 : 2;
    }
    times[order[rank]] = 1;
  }

  @Override
  int sideOfTie(int added, int node, int aboveSide) {
    throw new IllegalStateException("ranks do not tie");
  }

  /** The same for two shapes if and only if they are alike. */
  String signature() {
    StringBuilder text = new StringBuilder();
    describe(links.root, text);
    return text.toString();
  }

  private void describe(int node, StringBuilder text) {
    text.append(node == NONE ? '.' : 'o');
    if (node != NONE) {
      describe(links.child(node, LEFT), text);
      describe(links.child(node, RIGHT), text);
    }
  }
}
