package horizon.adapter.jist.fast;

import horizon.adapter.jist.Call;
import horizon.engine.Slots;
import java.util.Arrays;

/**
 * JiST's binary heap, with each event's time beside it in arrays of numbers. Every event stands
 * where it would in JiST's, which is what decides the order of ties.
 */
public final class CallHeap {
  /** {@link HeapHooks}' count when it was made. While that stands, its copies of times are true. */
  final int retimingsBefore;

  private final Slots<Call> calls = new Slots<>();
  private long[] times = new long[16];
  private int[] slots = new int[times.length];
  private int size;

  CallHeap(int retimingsBefore) {
    this.retimingsBefore = retimingsBefore;
  }

  int size() {
    return size;
  }

  Call at(int index) {
    return calls.get(slots[index]);
  }

  /** Puts an event in the last place, whatever its time. */
  void append(Call event) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      slots = Arrays.copyOf(slots, 2 * size);
    }
    times[size] = event.horizonTime();
    slots[size++] = calls.put(event);
    event.listings++;
  }

  void insert(Call event) {
    int hole = size;
    append(event);
    long time = times[hole];
    int slot = slots[hole];
    while (hole > 0 && time < times[(hole - 1) >>> 1]) {
      int parent = (hole - 1) >>> 1;
      times[hole] = times[parent];
      slots[hole] = slots[parent];
      hole = parent;
    }
    times[hole] = time;
    slots[hole] = slot;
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
    // The last event is still in its place. If it is picked as a right child, it stops the sinking,
    // as the left one would.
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
