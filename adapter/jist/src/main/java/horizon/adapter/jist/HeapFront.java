package horizon.adapter.jist;

import horizon.adapter.jist.fast.HeapHooks;
import horizon.engine.Host;
import java.util.Arrays;

/**
 * Reads JiST's heap in the order of time, without changing it. Ties are offered root first, then
 * left before right, which is how the heap gives them unless one of them is in its last slot.
 */
final class HeapFront {
  /** The slots whose parents have been offered, as a heap of its own. */
  private int[] slots = new int[64];

  private long[] times = new long[slots.length];
  private int count;

  void offer(Jist.Heap heap, int size, Host.Lookahead lookahead) {
    count = 0;
    if (size > 0) {
      push(0, HeapHooks.at(heap, 0).horizonTime());
    }
    // Events at END run after the loop.
    while (count > 0 && times[0] != Long.MAX_VALUE) {
      int slot = slots[0];
      if (!lookahead.offer(HeapHooks.at(heap, slot), times[0], 0)) {
        return;
      }
      pop();
      for (int child = 2 * slot + 1; child <= 2 * slot + 2 && child < size; child++) {
        push(child, HeapHooks.at(heap, child).horizonTime());
      }
    }
  }

  private void push(int slot, long time) {
    if (count == slots.length) {
      slots = Arrays.copyOf(slots, 2 * count);
      times = Arrays.copyOf(times, 2 * count);
    }
    int at = count++;
    while (at > 0 && precedes(slot, time, (at - 1) / 2)) {
      move((at - 1) / 2, at);
      at = (at - 1) / 2;
    }
    slots[at] = slot;
    times[at] = time;
  }

  private void pop() {
    int last = --count;
    int at = 0;
    for (int child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && precedes(slots[child + 1], times[child + 1], child)) {
        child++;
      }
      if (precedes(slots[last], times[last], child)) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(last, at);
  }

  private void move(int from, int to) {
    slots[to] = slots[from];
    times[to] = times[from];
  }

  private boolean precedes(int slot, long time, int other) {
    return time != times[other]
        ? time < times[other]
        : Integer.compareUnsigned(pathTo(slot), pathTo(slots[other])) < 0;
  }

  /** The turns from the root to a slot, from the highest bit down; left is zero. */
  private static int pathTo(int slot) {
    return (slot + 1) << Integer.numberOfLeadingZeros(slot + 1);
  }
}
