package horizon.adapter.ssj.fast;

import horizon.adapter.ssj.SsjEvent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the usual operations of a {@code SplayTree} on an {@link ArrayTree} or its {@link
 * ShortList}. For any other, or one that would throw, the events go back to SSJ's own nodes.
 */
public final class TreeHooks {
  private static volatile boolean standsDown;

  private TreeHooks() {}

  /** Begins an operation without an argument. If it is true, the hook of that name follows. */
  public static boolean takes(StockTree tree) {
    return tree.horizonArrays() != null;
  }

  /** The same for an operation on an event. */
  public static boolean takesEvent(StockTree tree, @Nullable SsjEvent event) {
    if (takes(tree) && (event == null || standsDown)) {
      handBack(tree);
    }
    return takes(tree);
  }

  /** The same for {@code add} and {@code addFirst}. */
  public static boolean takesNew(StockTree tree, @Nullable SsjEvent event) {
    int patience = tree.horizonPatience();
    tree.horizonPatience(patience - 1);
    if (patience <= 0 && event != null && !standsDown) {
      Moves.reconsider(tree);
    }
    return accepts(tree, event);
  }

  /** The same for one that puts an event beside another, which this finds. */
  public static boolean takesPair(
      StockTree tree, @Nullable SsjEvent event, @Nullable SsjEvent other) {
    if (accepts(tree, event)
        && (other == null || !Moves.asTree(tree, arraysOf(tree)).find(other))) {
      handBack(tree);
    }
    return takes(tree);
  }

  private static boolean accepts(StockTree tree, @Nullable SsjEvent event) {
    if (takesEvent(tree, event) && event != null && !arraysOf(tree).accepts(event)) {
      handBack(tree);
    }
    return takes(tree);
  }

  /** Precedes a write to an event's time. */
  public static void retiming(@Nullable SsjEvent event) {
    ArrayTree holder = event == null ? null : event.horizonTree;
    if (holder != null) {
      holder.isStale = true;
    }
  }

  /** Says that the model has its own {@code compareTo}, or may set times by reflection. */
  public static void standDown() {
    standsDown = true;
  }

  /** Begins any other operation. */
  public static void handBack(StockTree tree) {
    ArrayTree arrays = tree.horizonArrays();
    if (arrays != null) {
      Moves.handBack(tree, arrays);
    }
  }

  public static boolean isEmpty(StockTree tree) {
    return arraysOf(tree).events.size() == 0;
  }

  public static void clear(StockTree tree) {
    ArrayTree arrays = arraysOf(tree);
    if (arrays.shortList == null && !isEmpty(tree)) {
      tree.horizonArrays(new ArrayTree());
    }
    while (!isEmpty(tree)) {
      arrays.removeFirst();
    }
  }

  public static @Nullable SsjEvent getFirst(StockTree tree) {
    return arraysOf(tree).getFirst();
  }

  public static @Nullable SsjEvent removeFirst(StockTree tree) {
    return arraysOf(tree).removeFirst();
  }

  public static void add(StockTree tree, SsjEvent event) {
    ArrayTree arrays = arraysOf(tree);
    event.horizonTieBreak(0);
    if (arrays.shortList != null && arrays.shortList.add(event, ArrayTree.timeOf(event))) {
      event.horizonTree = arrays;
    } else {
      Moves.asTree(tree, arrays).add(event);
    }
  }

  public static void addFirst(StockTree tree, SsjEvent event) {
    ArrayTree arrays = arraysOf(tree);
    if (arrays.shortList != null && arrays.shortList.addFirst(event, ArrayTree.timeOf(event))) {
      event.horizonTree = arrays;
    } else {
      Moves.asTree(tree, arrays).addFirst(event);
    }
  }

  public static void addBefore(StockTree tree, SsjEvent event, SsjEvent found) {
    arraysOf(tree).addBeforeFound(event);
  }

  public static void addAfter(StockTree tree, SsjEvent event, SsjEvent found) {
    arraysOf(tree).addAfterFound(event);
  }

  public static boolean remove(StockTree tree, SsjEvent event) {
    ArrayTree arrays = arraysOf(tree);
    ShortList few = arrays.shortList;
    if (few != null && !arrays.isStale) {
      int rank = few.rankOf(event);
      if (rank < 0) {
        return false;
      }
      if (few.isSureToBeFound(rank)) {
        arrays.release(few.remove(rank));
        return true;
      }
    }
    boolean found = Moves.asTree(tree, arrays).find(event);
    if (found) {
      arrays.removeFound();
    }
    return found;
  }

  private static ArrayTree arraysOf(StockTree tree) {
    return Objects.requireNonNull(tree.horizonArrays());
  }
}
