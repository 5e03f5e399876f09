package horizon.adapter.ssj.fast;

import static horizon.adapter.ssj.fast.Links.LEFT;
import static horizon.adapter.ssj.fast.Links.NONE;
import static horizon.adapter.ssj.fast.Links.RIGHT;

import horizon.adapter.ssj.SsjEvent;
import horizon.engine.Slots;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * SSJ's splay tree in arrays of numbers, which need no allocation and no barrier of the garbage
 * collector's.
 *
 * <p>A model can leave that tree unsorted, with a time that is not a number or by changing a listed
 * event, and the order then depends on the tree's shape. So this one has the same shape after every
 * operation, and SSJ's own can take over at any point.
 */
public final class ArrayTree extends Splay implements Iterable<SsjEvent> {
  private static final long INFINITY_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  final Slots<SsjEvent> events = new Slots<>();

  /** Whether the time of an event in it may have changed. */
  boolean isStale;

  /** If there is one, it has the order of the events, and the links are not in use. */
  @Nullable ShortList shortList;

  /** The tree must not change meanwhile. */
  @Override
  public Iterator<SsjEvent> iterator() {
    ShortList few = shortList;
    if (few != null) {
      List<SsjEvent> listed = new ArrayList<>(few.size());
      for (int rank = 0; rank < few.size(); rank++) {
        listed.add(events.get(few.slotAt(rank)));
      }
      return listed.iterator();
    }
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

  void add(SsjEvent event) {
    splayIn(newNode(event));
  }

  /** SSJ gives an event the tie-break 1 while it adds it. Others have 0, unless a model set one. */
  @Override
  int sideOfTie(int added, int node, int aboveSide) {
    SsjEvent event = events.get(added);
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
    hangFirst(newNode(event));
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
    release(removeEndOfPath());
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
    if (events.size() == 0) {
      return null;
    }
    return events.get(shortList != null ? shortList.slotAt(0) : path.toFirst(links.root));
  }

  @Nullable SsjEvent removeFirst() {
    if (shortList != null) {
      return shortList.size() == 0 ? null : release(shortList.remove(0));
    }
    return links.root == NONE ? null : release(path.splayFirstAway());
  }

  /** Whether it can keep a copy of the event's time, and all its other copies are still true. */
  boolean accepts(SsjEvent event) {
    // An event can remember only one place in one tree.
    TreeHooks.retiming(event);
    long bits = timeOf(event);
    return !isStale && bits >= 0 && bits <= INFINITY_BITS;
  }

  static long timeOf(SsjEvent event) {
    return Double.doubleToRawLongBits(event.horizonTime());
  }

  int newNode(SsjEvent event) {
    int node = events.put(event);
    prepare(node);
    times[node] = timeOf(event);
    event.horizonTree = this;
    return node;
  }

  SsjEvent release(int node) {
    SsjEvent event = events.take(node);
    event.horizonTree = null;
    return event;
  }
}
