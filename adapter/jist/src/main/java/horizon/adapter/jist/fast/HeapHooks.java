package horizon.adapter.jist.fast;

import horizon.adapter.jist.Call;
import horizon.adapter.jist.Jist;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the usual operations of JiST's heap, once it has grown, on a {@link CallHeap}. For any
 * other, or one that would throw, the events go back to JiST's own array for good.
 */
public final class HeapHooks {
  /** What {@code Scheduler.Heap} is given. */
  public interface StockHeap {
    @Nullable CallHeap horizonArrays();

    void horizonArrays(@Nullable CallHeap arrays);

    void horizonFill(Call[] items);

    int horizonCount();

    void horizonCount(int size);

    /** Whether the events have gone back to JiST's own array. */
    boolean horizonIsHandedBack();

    void horizonIsHandedBack(boolean is);
  }

  /** JiST's own code is as fast on a smaller heap. */
  private static final int LEAST_EVENTS = 32;

  /** How often the time of a listed event has been written. JiST runs one simulation at a time. */
  private static int retimings;

  private HeapHooks() {}

  /** Precedes a write to an event's time. */
  public static void retiming(@Nullable Call event) {
    if (event != null && event.listings > 0) {
      retimings++;
    }
  }

  /** Begins {@code size} and {@code isEmpty}. If it is true, the hook of that name follows. */
  public static boolean takes(StockHeap heap) {
    return heap.horizonArrays() != null;
  }

  /** The same for {@code insert}. */
  public static boolean takesNew(StockHeap heap, @Nullable Call event) {
    if (!takes(heap) && heap.horizonCount() >= LEAST_EVENTS && !heap.horizonIsHandedBack()) {
      takeOver(heap);
    }
    if (takes(heap) && (isStale(heap) || event == null || event.horizonTime() < 0)) {
      handBack(heap);
    }
    return takes(heap);
  }

  /** The same for {@code removeFirst} and {@code peekFirst}. */
  public static boolean takesFirst(StockHeap heap) {
    if (takes(heap) && (isStale(heap) || isEmpty(heap))) {
      handBack(heap);
    }
    return takes(heap);
  }

  private static boolean isStale(StockHeap heap) {
    return arraysOf(heap).retimingsBefore != retimings;
  }

  private static void takeOver(StockHeap heap) {
    Call[] items = ((Jist.Heap) heap).horizonItems();
    CallHeap arrays = new CallHeap(retimings);
    boolean isAnyNegative = false;
    for (int index = 0; index < heap.horizonCount(); index++) {
      arrays.append(items[index]);
      isAnyNegative |= items[index].horizonTime() < 0;
    }
    heap.horizonArrays(arrays);
    Arrays.fill(items, null);
    if (isAnyNegative) {
      handBack(heap);
    }
  }

  /** Begins any other operation. */
  public static void handBack(StockHeap heap) {
    CallHeap arrays = heap.horizonArrays();
    if (arrays != null) {
      Call[] own = ((Jist.Heap) heap).horizonItems();
      Call[] items =
          (Call[]) Array.newInstance(own.getClass().getComponentType(), arrays.size() + own.length);
      for (int index = 0; index < arrays.size(); index++) {
        items[index] = arrays.at(index);
        items[index].listings--;
      }
      heap.horizonFill(items);
      heap.horizonCount(arrays.size());
      heap.horizonArrays(null);
      heap.horizonIsHandedBack(true);
    }
  }

  /** The event at an index of the heap, wherever it is kept. */
  public static Call at(Jist.Heap heap, int index) {
    CallHeap arrays = heap instanceof StockHeap replaced ? replaced.horizonArrays() : null;
    return arrays == null ? heap.horizonItems()[index] : arrays.at(index);
  }

  public static int size(StockHeap heap) {
    return arraysOf(heap).size();
  }

  public static boolean isEmpty(StockHeap heap) {
    return size(heap) == 0;
  }

  public static void insert(StockHeap heap, Call event) {
    arraysOf(heap).insert(event);
  }

  public static Call peekFirst(StockHeap heap) {
    return arraysOf(heap).at(0);
  }

  public static Call removeFirst(StockHeap heap) {
    return arraysOf(heap).removeFirst();
  }

  private static CallHeap arraysOf(StockHeap heap) {
    return Objects.requireNonNull(heap.horizonArrays());
  }
}
