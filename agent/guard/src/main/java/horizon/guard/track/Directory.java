package horizon.guard.track;

import horizon.engine.jit.DontInline;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Gives each thing that is claimed a number, its <em>place</em>, by its object's identity hash code
 * and its key. It holds no object, so two with one hash code share their places.
 *
 * <p>Places are given out in the order of first use. A unit's next event tends to use the same
 * things in the same order, so the place after the latest is tried first, and the index seldom
 * read.
 */
final class Directory {
  /** What {@link #placeOf} returns once all places are given out. */
  static final int FULL = 0;

  private static final int BLOCK = 256;
  private static final int PLACE_BITS = 20;
  private static final int PLACE_MASK = (1 << PLACE_BITS) - 1;

  /** In a name: it is in the index, and not another thread's failed try to put it there. */
  private static final long ENTERED = 1L << 63;

  /** One thread's position. */
  static final class Cursor {
    private int latest;
    private int free;
    private int freeEnd;
    private int clearings;
  }

  private final int size;
  private final AtomicLongArray names;

  /** Open addressing. A slot has a place, and above it some bits of its name's hash. */
  private final AtomicIntegerArray index;

  private final AtomicInteger nextBlock = new AtomicInteger(BLOCK);
  private int clearings;

  /** The size is a power of two, of at most 2 ^ 20. */
  Directory(int size) {
    this.size = size;
    names = new AtomicLongArray(size + 1);
    index = new AtomicIntegerArray(2 * size);
  }

  int placeOf(Object target, int key, Cursor cursor) {
    long name = (long) System.identityHashCode(target) << 32 | (key & 0xFFFFFFFFL) | ENTERED;
    return names.getOpaque(cursor.latest + 1) == name ? ++cursor.latest : lookUp(name, cursor);
  }

  @DontInline
  private int lookUp(long name, Cursor cursor) {
    long hash = name * 0x9E3779B97F4A7C15L;
    int check = (int) hash & ~PLACE_MASK;
    for (int slot = (int) (hash >>> 40); ; slot++) {
      slot &= 2 * size - 1;
      int found = index.get(slot);
      if (found == 0) {
        int place = spare(cursor);
        if (place == FULL) {
          return FULL;
        }
        names.setOpaque(place, name & ~ENTERED);
        if (index.compareAndSet(slot, 0, check | place)) {
          names.setOpaque(place, name);
          return cursor.free++;
        }
        found = index.get(slot);
      }
      if ((found & ~PLACE_MASK) == check && (names.get(found & PLACE_MASK) | ENTERED) == name) {
        cursor.latest = found & PLACE_MASK;
        return cursor.latest;
      }
    }
  }

  private int spare(Cursor cursor) {
    if (cursor.free == cursor.freeEnd || cursor.clearings != clearings) {
      int block = nextBlock.get() < size ? nextBlock.getAndAdd(BLOCK) : size;
      if (block >= size) {
        return FULL;
      }
      cursor.free = block;
      cursor.freeEnd = block + BLOCK;
      cursor.clearings = clearings;
    }
    return cursor.free;
  }

  /** Takes all places back. No other thread may be using it. */
  void clear() {
    for (int place = 0; place < size; place++) {
      names.setPlain(place, 0);
    }
    for (int slot = 0; slot < 2 * size; slot++) {
      index.setPlain(slot, 0);
    }
    nextBlock.set(BLOCK);
    clearings++;
  }
}
