package horizon.adapter.jist.fast;

import horizon.adapter.jist.Call;
import horizon.engine.Slots;
import java.util.Arrays;

/**
 * JiST's binary heap, with each event's time beside it in arrays of numbers. Every event stands
 * where it would in JiST's, which is what decides the order of ties.
 */
public final class CallHeap {
  private final Slots<Call> calls = new Slots<>();
  private long[] times = new long[16];
  private int[] slots = new int[times.length];
  private int size;

  int size() {
    return size;
  }

  Call at(int index) {
    return calls.get(slots[index]);
  }

  void insert(Call event) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      slots = Arrays.copyOf(slots, 2 * size);
    }
    long time = event.horizonTime();
    int hole = size++;
    for (int parent; hole > 0 && time < times[parent = (hole - 1) >>> 1]; hole = parent) {
      times[hole] = times[parent];
      slots[hole] = slots[parent];
    }
    times[hole] = time;
    slots[hole] = calls.put(event);
    event.listings++;
  }

  /** The last event sinks from the top. Among ties it stays above, and left comes before right. */
  Call removeFirst() {
    long[] keys = times;
    int[] values = slots;
    Call first = calls.take(values[0]);
    first.listings--;
    int last = --size;
    long time = keys[last];
    int hole = 0;
    // The last event is still in its place, where it can be a right child but is never earlier.
    for (int child = 1; child < last; child = 2 * hole + 1) {
      child += isLess(keys[child + 1], keys[child]);
      if (keys[child] >= time) {
        break;
      }
      keys[hole] = keys[child];
      values[hole] = values[child];
      hole = child;
    }
    keys[hole] = time;
    values[hole] = values[last];
    return first;
  }

  /** One or zero, without a branch for the processor to guess. Neither time is negative. */
  private static int isLess(long first, long second) {
    return (int) ((first - second) >>> 63);
  }
}
