package horizon.engine;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives objects numbers, so that an event list can move those: every reference that it moved would
 * cost a barrier of the garbage collector's. A number is never zero. One thread uses it at a time.
 */
public final class Slots<T> {
  private static final int FIRST_CAPACITY = 16;

  private @Nullable Object[] objects = new Object[FIRST_CAPACITY];
  private int[] free = new int[FIRST_CAPACITY];
  private int freeCount;
  private int unused = 1;

  public int size() {
    return unused - 1 - freeCount;
  }

  public int put(T object) {
    int slot = freeCount > 0 ? free[--freeCount] : fresh();
    objects[slot] = object;
    return slot;
  }

  @SuppressWarnings("unchecked") // Only put() stores.
  public T get(int slot) {
    return (T) Objects.requireNonNull(objects[slot]);
  }

  public T take(int slot) {
    T object = get(slot);
    objects[slot] = null;
    free[freeCount++] = slot;
    return object;
  }

  private int fresh() {
    if (unused == objects.length) {
      objects = Arrays.copyOf(objects, 2 * unused);
      free = Arrays.copyOf(free, 2 * unused);
    }
    return unused++;
  }
}
