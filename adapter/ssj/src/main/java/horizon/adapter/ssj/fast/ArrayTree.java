package horizon.adapter.ssj.fast;

import static horizon.adapter.ssj.fast.Links.LEFT;
import static horizon.adapter.ssj.fast.Links.NONE;
import static horizon.adapter.ssj.fast.Links.RIGHT;

import horizon.adapter.ssj.SsjEvent;
import horizon.engine.Slots;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * SSJ's splay tree in arrays of numbers, which need no allocation and no barrier of the garbage
 * collector's.
 *
 * <p>A model can leave that tree unsorted, with a time that is not a number or by changing a listed
 * event, and the order then depends on the tree's shape. So this one has the same shape after every
 * operation, and SSJ's own can take over at any point.
 */
public final class ArrayTree implements Iterable<SsjEvent> {
  private static final int NO_SIDE = -1;
  private static final long INFINITY_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  final Links links = new Links();
  final Slots<SsjEvent> events = new Slots<>();

  /** Whether the time of an event in it may have changed. */
  boolean isStale;

  private final Path path = new Path(links);

  /** The bits of each node's time, which is not negative, so that they are in its order. */
  private long[] times = new long[16];

  /** The tree must not change meanwhile. */
  @Override
  public Iterator<SsjEvent> iterator() {
    Path cursor = new Path(links);
    cursor.toFirst(links.root);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return cursor.end() != NONE;
      }

      @Override
      public SsjEvent next() {
        SsjEvent event = events.get(cursor.end());
        cursor.step(RIGHT);
        return event;
      }
    };
  }

  /**
   * Splays from the top down, and makes the new node the root.
   *
   * <p>Each node on the way joins one of two chains, of the earlier or the later nodes. Two
   * successive steps to one side are also a rotation, unless the first ended one. The processor
   * cannot guess which it is, so masks take the place of branches.
   */
  void add(SsjEvent event) {
    int added = newNode(event);
    int node = links.root;
    links.root = added;
    event.horizonTieBreak(0);
    int[] children = links.children;
    long[] keys = times;
    long key = keys[added];
    // The links at which the chains go on.
    int earlierEnd = 2 * added + LEFT;
    int laterEnd = 2 * added + RIGHT;
    int above = NONE;
    int aboveSide = NO_SIDE;
    int aboveLink = NONE;
    while (node != NONE) {
      long lead = keys[node] - key;
      int side = lead != 0 ? (int) (lead >>> 63) : sideOfTie(event, node, aboveSide);
      int toRight = -side;
      int onward = 2 * node + side;
      int left = children[2 * node + LEFT];
      int right = children[2 * node + RIGHT];
      int rotates = (((side ^ aboveSide) & 3) - 1) >> 31;
      int link = select(rotates, aboveLink, select(toRight, earlierEnd, laterEnd));
      int behind = select(toRight, left, right);
      children[(2 * above + side) & rotates] = behind;
      children[onward ^ 1] = select(rotates, above, behind);
      children[link] = node;
      earlierEnd = select(toRight, onward, earlierEnd);
      laterEnd = select(toRight, laterEnd, onward);
      above = node;
      aboveSide = side | rotates;
      aboveLink = link;
      node = select(toRight, right, left);
    }
    children[earlierEnd] = NONE;
    children[laterEnd] = NONE;
  }

  private static int select(int mask, int ifSet, int ifClear) {
    return ifClear ^ ((ifClear ^ ifSet) & mask);
  }

  /** SSJ gives an event the tie-break 1 while it adds it. Others have 0, unless a model set one. */
  private int sideOfTie(SsjEvent event, int node, int aboveSide) {
    SsjEvent other = events.get(node);
    int order = compare(event, other);
    order = order != 0 ? order : Integer.compare(1, other.horizonTieBreak());
    return order > 0 || (order == 0 && aboveSide == RIGHT) ? RIGHT : LEFT;
  }

  private static int compare(SsjEvent event, SsjEvent other) {
    int order = compare(event.horizonTime(), other.horizonTime());
    return order != 0 ? order : compare(event.horizonPriority(), other.horizonPriority());
  }

  /** Unlike {@link Double#compare}, it takes NaN for a tie. */
  private static int compare(double first, double second) {
    return first < second ? -1 : first > second ? 1 : 0;
  }

  void addFirst(SsjEvent event) {
    int first = path.toFirst(links.root);
    int added = newNode(event);
    if (first == NONE) {
      links.root = added;
    } else {
      links.link(first, LEFT, added);
    }
  }

  /** Of the event that {@link #find} has just found. */
  void addBeforeFound(SsjEvent event) {
    int node = path.end();
    int added = newNode(event);
    path.replaceEnd(added);
    links.link(added, LEFT, links.child(node, LEFT));
    links.link(added, RIGHT, node);
    links.link(node, LEFT, NONE);
  }

  void addAfterFound(SsjEvent event) {
    int node = path.end();
    int added = newNode(event);
    links.link(added, RIGHT, links.child(node, RIGHT));
    links.link(node, RIGHT, added);
  }

  void removeFound() {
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
    release(node);
  }

  /** Searches by time, and then among the ties on either side. */
  @SuppressWarnings("ReferenceEquality")
  boolean find(SsjEvent event) {
    for (int side = LEFT; side <= RIGHT; side++) {
      for (int tie = toTopmostTie(event);
          tie != NONE && compare(event, events.get(tie)) == 0;
          tie = path.step(side)) {
        if (events.get(tie) == event) {
          return true;
        }
      }
    }
    return false;
  }

  private int toTopmostTie(SsjEvent event) {
    path.clear();
    int node = links.root;
    while (node != NONE) {
      path.push(node);
      int order = compare(event, events.get(node));
      if (order == 0) {
        break;
      }
      node = links.child(node, order > 0 ? RIGHT : LEFT);
    }
    return node;
  }

  @Nullable SsjEvent getFirst() {
    return links.root == NONE ? null : events.get(path.toFirst(links.root));
  }

  @Nullable SsjEvent removeFirst() {
    if (links.root == NONE) {
      return null;
    }
    int first = path.toFirst(links.root);
    links.root = path.splayFirstAway();
    return release(first);
  }

  /** Whether it can keep a copy of the event's time, and all its other copies are still true. */
  boolean accepts(SsjEvent event) {
    // An event can remember only one place in one tree.
    TreeHooks.retiming(event);
    long bits = Double.doubleToRawLongBits(event.horizonTime());
    return !isStale && bits >= 0 && bits <= INFINITY_BITS;
  }

  int newNode(SsjEvent event) {
    int node = events.put(event);
    links.prepare(node);
    if (node == times.length) {
      times = Arrays.copyOf(times, 2 * node);
    }
    times[node] = Double.doubleToRawLongBits(event.horizonTime());
    event.horizonTree = this;
    return node;
  }

  private SsjEvent release(int node) {
    SsjEvent event = events.take(node);
    event.horizonTree = null;
    return event;
  }
}
