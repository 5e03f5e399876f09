package horizon.adapter.ssj.fast;

import horizon.adapter.ssj.SsjEvent;
import horizon.engine.Slots;

/**
 * A few events in a sorted array, which is far faster than any tree. It takes the operations whose
 * outcome cannot depend on the shape of SSJ's tree, and refuses the others.
 */
final class ShortList {
  private static final int OPERATIONS_KEPT = 1 << 20;

  final History history;
  private final Slots<SsjEvent> events;

  // From the last event to the first, so that the first comes off the end.
  private final long[] times = new long[Shape.MOST_NODES];
  private final int[] slots = new int[Shape.MOST_NODES];
  private int size;

  /** The events of the shape must then be given to {@link #prepend}. */
  ShortList(Slots<SsjEvent> events, Shape shape) {
    this.events = events;
    history = new History(shape, OPERATIONS_KEPT);
  }

  int size() {
    return size;
  }

  int slotAt(int rank) {
    return slots[size - 1 - rank];
  }

  void prepend(int slot, long time) {
    times[size] = time;
    slots[size++] = slot;
  }

  /** Adds behind all that are not later, by time and priority. */
  boolean add(SsjEvent event, long time) {
    if (!hasRoom()) {
      return false;
    }
    int at = size;
    for (; at > 0 && times[at - 1] < time; at--) {
      times[at] = times[at - 1];
      slots[at] = slots[at - 1];
    }
    if (at > 0 && times[at - 1] == time) {
      int gap = at;
      boolean isSure = areTiesSorted(gap - 1) && !Double.isNaN(event.horizonPriority());
      while (isSure && at > 0 && times[at - 1] == time && isAhead(at - 1, event)) {
        at--;
      }
      if (!isSure) {
        move(gap + 1, gap, size - gap);
        return false;
      }
      move(at, at + 1, gap - at);
    }
    times[at] = time;
    slots[at] = events.put(event);
    history.note(History.ADD, size++ - at);
    return true;
  }

  boolean addFirst(SsjEvent event, long time) {
    if (!hasRoom() || (size > 0 && times[size - 1] < time)) {
      return false;
    }
    prepend(events.put(event), time);
    history.note(History.ADD_FIRST, 0);
    return true;
  }

  /** The rank of an event; -1 if it is not listed. */
  @SuppressWarnings("ReferenceEquality")
  int rankOf(SsjEvent event) {
    for (int rank = 0; rank < size; rank++) {
      if (events.get(slotAt(rank)) == event) {
        return rank;
      }
    }
    return -1;
  }

  /** Whether SSJ's search would find the event of this rank in a tree of any shape. */
  boolean isSureToBeFound(int rank) {
    int firstTie = size - 1 - rank;
    while (firstTie + 1 < size && times[firstTie + 1] == times[firstTie]) {
      firstTie++;
    }
    return areTiesSorted(firstTie);
  }

  /** Returns its slot, which is the caller's to free. */
  int remove(int rank) {
    int at = --size - rank;
    int slot = slots[at];
    if (rank > 0) {
      move(at + 1, at, rank);
    }
    history.note(History.REMOVE, rank);
    history.shrankTo(size);
    return slot;
  }

  private boolean hasRoom() {
    return size < Shape.MOST_NODES && history.hasRoom();
  }

  private boolean isAhead(int index, SsjEvent event) {
    return events.get(slots[index]).horizonPriority() <= event.horizonPriority();
  }

  /** A model can change a listed event's priority or tie-break, so they are read each time. */
  private boolean areTiesSorted(int first) {
    double priority = Double.NEGATIVE_INFINITY;
    for (int index = first; index >= 0 && times[index] == times[first]; index--) {
      SsjEvent tie = events.get(slots[index]);
      if (tie.horizonTieBreak() != 0 || !(tie.horizonPriority() >= priority)) {
        return false;
      }
      priority = tie.horizonPriority();
    }
    return true;
  }

  private void move(int from, int to, int count) {
    System.arraycopy(times, from, times, to, count);
    System.arraycopy(slots, from, slots, to, count);
  }
}
