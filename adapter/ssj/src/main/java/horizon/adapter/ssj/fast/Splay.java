package horizon.adapter.ssj.fast;

import static horizon.adapter.ssj.fast.Links.LEFT;
import static horizon.adapter.ssj.fast.Links.NONE;
import static horizon.adapter.ssj.fast.Links.RIGHT;

import java.util.Arrays;

/**
 * The steps of SSJ's splay tree, on nodes that are numbers. Each leaves the shape that SSJ's does.
 */
abstract class Splay {
  private static final int NO_SIDE = -1;

  final Links links = new Links();
  final Path path = new Path(links);

  /** The bits of each node's time, which is not negative, so that they are in its order. */
  long[] times = new long[16];

  /** The side of a simultaneous node on which a new one belongs. */
  abstract int sideOfTie(int added, int node, int aboveSide);

  /** Makes a leaf of a number. */
  final void prepare(int node) {
    links.prepare(node);
    if (node >= times.length) {
      times = Arrays.copyOf(times, 2 * Integer.highestOneBit(node));
    }
  }

  /**
   * Splays from the top down, and makes the new node the root.
   *
   * <p>Each node on the way joins one of two chains, of the earlier or the later nodes. Two
   * successive steps to one side are also a rotation, unless the first ended one. The processor
   * cannot guess which it is, so masks take the place of branches.
   */
  final void splayIn(int added) {
    int node = links.root;
    links.root = added;
    int[] children = links.children;
    long[] keys = times;
    long key = keys[added];
    // The lengths are powers of two, and a masked index needs no check of its bounds.
    int keyMask = keys.length - 1;
    int linkMask = children.length - 1;
    // The links at which the chains go on.
    int earlierEnd = 2 * added + LEFT;
    int laterEnd = 2 * added + RIGHT;
    int aboveOnward = NONE;
    int aboveSide = NO_SIDE;
    int aboveLink = NONE;
    long lead = keys[node & keyMask] - key;
    int left = children[(2 * node + LEFT) & linkMask];
    int right = children[(2 * node + RIGHT) & linkMask];
    while (node != NONE) {
      int side = lead != 0 ? (int) (lead >>> 63) : sideOfTie(added, node, aboveSide);
      int onward = 2 * node + side;
      int next = select(-side, right, left);
      int behind = left ^ right ^ next;
      // These come before this step's stores, whose addresses they would otherwise wait for.
      lead = keys[next & keyMask] - key;
      left = children[(2 * next + LEFT) & linkMask];
      right = children[(2 * next + RIGHT) & linkMask];
      int rotates = (((side ^ aboveSide) & 3) - 1) >> 31;
      int end = select(-side, earlierEnd, laterEnd);
      int link = select(rotates, aboveLink, end);
      children[aboveOnward & rotates & linkMask] = behind;
      children[(onward ^ 1) & rotates & linkMask] = aboveOnward >>> 1;
      children[link & linkMask] = node;
      int moved = end ^ onward;
      earlierEnd ^= moved & -side;
      laterEnd ^= moved & (side - 1);
      aboveOnward = onward;
      aboveSide = side | rotates;
      aboveLink = link;
      node = next;
    }
    children[earlierEnd] = NONE;
    children[laterEnd] = NONE;
  }

  private static int select(int mask, int ifSet, int ifClear) {
    return ifClear ^ ((ifClear ^ ifSet) & mask);
  }

  final void hangFirst(int added) {
    int first = path.toFirst(links.root);
    if (first == NONE) {
      links.root = added;
    } else {
      links.link(first, LEFT, added);
    }
  }

  /** Returns the node. */
  final int removeEndOfPath() {
    int node = path.splay();
    int before = links.child(node, LEFT);
    int after = links.child(node, RIGHT);
    if (before == NONE || after == NONE) {
      links.root = before + after;
    } else {
      path.toFirst(after);
      links.root = path.splay();
      links.link(links.root, LEFT, before);
    }
    return node;
  }
}
