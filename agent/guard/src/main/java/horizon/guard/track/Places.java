package horizon.guard.track;

import horizon.engine.Speculation;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * One run's table of who has used what. Each field of each object, and each array or collection,
 * has a <em>place</em> in the {@link Directory}: one word, changed only by compare-and-set. Where
 * two share a place, the tasks' logs tell them apart.
 */
public final class Places {
  /** It was last written in a draw, and so its users may pass it on early. See {@link Draws}. */
  static final long DRAWN = 1L << 52;

  /** Reads are not recorded. The next write must undo all later events. */
  static final long READ_ONLY = 1L << 60;

  /** The array here is claimed element by element. */
  static final long FINE = 1L << 61;

  /** Readers other than the one named may still be running. */
  static final long SEVERAL = 1L << 62;

  /**
   * Only the tasks' own logs tell who has used it: one was undone, or they used different things.
   */
  static final long UNSURE = 1L << 63;

  // From the low end: the last writer's id, the youngest reader's, reads since the last write, how
  // often it has stopped being read-only, and how much it has been fought over.
  private static final int READER_SHIFT = 22;
  private static final int READS_SHIFT = 44;
  private static final int READS_MASK = (1 << 8) - 1;
  private static final int LEVEL_SHIFT = 53;
  private static final int LEVEL_MASK = 7;
  private static final int HEAT_SHIFT = 56;
  private static final int HEAT_MASK = 15;

  private static final int SIZE =
      (int) Math.min(1 << 19, Long.highestOneBit(Runtime.getRuntime().maxMemory() / 1024));

  final Directory directory = new Directory(SIZE);
  final AtomicLongArray words = new AtomicLongArray(SIZE);

  /**
   * By {@link Members} id: whether a field has been written outside its object's creation, or a
   * class is initialized. A field's changes only while one event runs, and none is left to undo.
   */
  final boolean[] marks = new boolean[Members.MOST];

  final Sums sums = new Sums();

  // Only hints, which any thread may write.
  int demotions;
  long longestNanos;

  /** Forgets all places, and what was learned of them. No task may have a claim. */
  void clear() {
    directory.clear();
    for (int place = 0; place < SIZE; place++) {
      words.setPlain(place, 0);
    }
  }

  static int writer(long word) {
    return (int) word & Speculation.ID_MASK;
  }

  static int reader(long word) {
    return (int) (word >>> READER_SHIFT) & Speculation.ID_MASK;
  }

  static int reads(long word) {
    return (int) (word >>> READS_SHIFT) & READS_MASK;
  }

  static int level(long word) {
    return (int) (word >>> LEVEL_SHIFT) & LEVEL_MASK;
  }

  static int heat(long word) {
    return (int) (word >>> HEAT_SHIFT) & HEAT_MASK;
  }

  static long withWriter(long word, int id) {
    return with(word, 0, Speculation.ID_MASK, id);
  }

  static long withReader(long word, int id) {
    return with(word, READER_SHIFT, Speculation.ID_MASK, id);
  }

  static long withReads(long word, int reads) {
    return with(word, READS_SHIFT, READS_MASK, reads & READS_MASK);
  }

  static long withHeat(long word, int heat) {
    return with(word, HEAT_SHIFT, HEAT_MASK, Math.max(0, Math.min(heat, HEAT_MASK)));
  }

  /** The word of a read-only place that is about to be written. */
  static long demoted(long word) {
    return with(
        withReads(word & ~READ_ONLY, 0),
        LEVEL_SHIFT,
        LEVEL_MASK,
        Math.min(level(word) + 1, LEVEL_MASK));
  }

  private static long with(long word, int shift, int mask, int value) {
    return (word & ~((long) mask << shift)) | ((long) value << shift);
  }

  /** Takes an undone task out of a word. See {@link Log.Entry#shared}. */
  void withdraw(int place, int id, boolean shared) {
    long word;
    long next;
    do {
      word = words.get(place);
      boolean isOnlyUser =
          !shared && (word & SEVERAL) == 0 && (writer(word) == id || reader(word) == id);
      if (isOnlyUser) {
        next = reader(word) == id ? withReader(word, 0) : word;
      } else {
        // The count changes so that a task which has just read the logs must read them again.
        next = withReads(word | UNSURE, reads(word) + 1);
      }
    } while (!words.compareAndSet(place, word, next));
  }

  void raise(int place, long flag) {
    long word;
    do {
      word = words.get(place);
    } while (!words.compareAndSet(place, word, word | flag));
  }

  void warm(int place, int by) {
    long word = words.get(place);
    words.compareAndSet(place, word, withHeat(word, heat(word) + by));
  }
}
