package horizon.adapter.ssj.fast;

import static horizon.adapter.ssj.fast.Links.LEFT;
import static horizon.adapter.ssj.fast.Links.NONE;
import static horizon.adapter.ssj.fast.Links.RIGHT;

import horizon.adapter.ssj.fast.StockTree.Entry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves a tree's events between SSJ's nodes and an {@link ArrayTree}, in the same shape. A splay
 * tree can be as deep as it is large, so nothing here recurses.
 */
final class Moves {
  /** A list of at most so many events is short. */
  private static final int MOST_FOR_SHORT = 31;

  private static final int LEAST_PATIENCE = 1000;

  /** So many additions for each event that was moved or looked at make that cost nothing. */
  private static final int PATIENCE_PER_EVENT = 16;

  private record Pair(int node, Entry entry) {}

  private Moves() {}

  /** Precedes an addition that cannot fail. */
  static void reconsider(StockTree tree) {
    waitAfter(tree, 0);
    if (tree.horizonArrays() == null) {
      takeOver(tree);
    }
    ArrayTree arrays = tree.horizonArrays();
    if (arrays != null && arrays.shortList == null && arrays.events.size() <= MOST_FOR_SHORT) {
      Ranks.shorten(arrays);
    }
  }

  /** Has the events in a tree again, if they were in a short list. */
  static ArrayTree asTree(StockTree tree, ArrayTree arrays) {
    ShortList few = arrays.shortList;
    if (few != null) {
      waitAfter(tree, 2 * few.history.length());
      Ranks.restoreTree(arrays, few);
    }
    return arrays;
  }

  private static void takeOver(StockTree tree) {
    List<Entry> entries = new ArrayList<>();
    addIfAny(entries, tree.horizonRoot());
    for (int i = 0; i < entries.size(); i++) {
      addIfAny(entries, entries.get(i).horizonLeft());
      addIfAny(entries, entries.get(i).horizonRight());
    }
    waitAfter(tree, entries.size());
    // A new tree numbers its nodes from one, so they are in the order of the list.
    ArrayTree arrays = new ArrayTree();
    int numbered = 1;
    for (Entry entry : entries) {
      if (!arrays.accepts(entry.horizonEvent())) {
        return;
      }
      int node = arrays.newNode(entry.horizonEvent());
      arrays.links.link(node, LEFT, entry.horizonLeft() == null ? NONE : ++numbered);
      arrays.links.link(node, RIGHT, entry.horizonRight() == null ? NONE : ++numbered);
    }
    arrays.links.root = entries.isEmpty() ? NONE : 1;
    tree.horizonArrays(arrays);
    tree.horizonRoot(null);
    tree.horizonChanges(tree.horizonChanges() + 1);
  }

  private static void addIfAny(List<Entry> entries, @Nullable Entry entry) {
    if (entry != null) {
      entries.add(entry);
    }
  }

  static void handBack(StockTree tree, ArrayTree arrays) {
    asTree(tree, arrays);
    tree.horizonArrays(null);
    waitAfter(tree, arrays.events.size());
    int root = arrays.links.root;
    if (root == NONE) {
      return;
    }
    List<Pair> copied = new ArrayList<>();
    copied.add(new Pair(root, tree.horizonNewEntry(arrays.events.get(root), null)));
    tree.horizonRoot(copied.get(0).entry());
    for (int i = 0; i < copied.size(); i++) {
      Pair above = copied.get(i);
      for (int side = LEFT; side <= RIGHT; side++) {
        int node = arrays.links.child(above.node(), side);
        if (node != NONE) {
          Entry entry = tree.horizonNewEntry(arrays.events.get(node), above.entry());
          if (side == LEFT) {
            above.entry().horizonLeft(entry);
          } else {
            above.entry().horizonRight(entry);
          }
          copied.add(new Pair(node, entry));
        }
      }
    }
  }

  private static void waitAfter(StockTree tree, int events) {
    long additions = LEAST_PATIENCE + (long) PATIENCE_PER_EVENT * events;
    tree.horizonPatience(
        Math.max(tree.horizonPatience(), (int) Math.min(additions, Integer.MAX_VALUE)));
  }
}
