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
  private static final int PUTS_PER_COPIED_SLOT = 256;

  private @Nullable Object[] objects = new Object[FIRST_CAPACITY];
  private int[] free = new int[FIRST_CAPACITY];
  private long putsUntilRenewal;
  private int freeCount;
  private int unused = 1;

  public int size() {
    return unused - 1 - freeCount;
  }

  public int put(T object) {
    int slot = freeCount > 0 ? free[--freeCount] : fresh();
    if (--putsUntilRenewal < 0) {
      renew();
    }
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

  /** The collector's barrier is far cheaper for an array that is still young. */
  private void renew() {
    objects = objects.clone();
    putsUntilRenewal = (long) PUTS_PER_COPIED_SLOT * objects.length;
  }

  private int fresh() {
    if (unused == objects.length) {
      objects = Arrays.copyOf(objects, 2 * unused);
      free = Arrays.copyOf(free, 2 * unused);
    }
    return unused++;
  }
}
