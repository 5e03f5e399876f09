package horizon.adapter.ssj.fast;

import java.util.Arrays;

/** The shape of a binary tree whose nodes are numbers. */
final class Links {
  static final int NONE = 0;
  static final int LEFT = 0;
  static final int RIGHT = 1;

  /** Two for each node. Those of {@link #NONE} take the writes that are not due. */
  int[] children = new int[32];

  int root;

  int child(int node, int side) {
    return children[2 * node + side];
  }

  void link(int node, int side, int child) {
    children[2 * node + side] = child;
  }

  /** Makes a leaf of a number. */
  void prepare(int node) {
    if (2 * node >= children.length) {
      children = Arrays.copyOf(children, 4 * Integer.highestOneBit(node));
    }
    link(node, LEFT, NONE);
    link(node, RIGHT, NONE);
  }
}
