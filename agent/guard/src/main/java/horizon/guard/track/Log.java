package horizon.guard.track;

import horizon.engine.Guard;
import java.lang.invoke.VarHandle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one task has claimed, and the old values of what it has written. Its own thread adds to it.
 */
final class Log extends Guard.Footprint {
  static final int UNUSED = 0;
  static final int READ = 1;
  static final int WRITTEN = 2;

  /** About the size of an entry or a saved field. */
  static final int SMALL_BYTES = 48;

  /** The claim on one field, element, array or collection. */
  static final class Entry {
    final Log log;
    final Object target;
    final int key;
    final int place;
    final @Nullable Entry earlier;

    /** Set before the claim is won, so that others see it in time. */
    boolean writes;

    /** Whether the word spoke for another live task too. Then only the logs can stand in for it. */
    boolean shared;

    /** {@link #UNUSED} until the claim is won. */
    int won;

    /** See {@link Draws}. Cleared before the claim is sought again. */
    volatile boolean released;

    /** The elements saved one by one; negative once all of the target is saved. */
    int saves;

    @Nullable Entry nextInBucket;

    Entry(Log log, Object target, int key, int place, @Nullable Entry earlier) {
      this.log = log;
      this.target = target;
      this.key = key;
      this.place = place;
      this.earlier = earlier;
    }
  }

  private final Places places;
  private final int id;

  // Released by its own thread before the compare-and-set that wins a claim.
  private @Nullable Entry latest;
  private long placeBits;

  private @Nullable Saved latestSaved;
  private long bytes;

  Log(Places places, int id) {
    this.id = id;
    this.places = places;
  }

  Entry add(Object target, int key, int place) {
    Entry entry = new Entry(this, target, key, place, latest);
    placeBits |= bitOf(place);
    bytes += SMALL_BYTES;
    VarHandle.releaseFence();
    latest = entry;
    return entry;
  }

  void save(Saved saved, long size) {
    saved.earlier = latestSaved;
    latestSaved = saved;
    bytes += size;
  }

  @Nullable Entry latest() {
    Entry entry = latest;
    VarHandle.acquireFence();
    return entry;
  }

  /** How it has used what has this place: the given thing or, if that is null, anything. */
  int useOf(int place, @Nullable Object target, int key) {
    int use = UNUSED;
    Entry first = latest();
    for (Entry entry = (placeBits & bitOf(place)) == 0 ? null : first;
        entry != null;
        entry = entry.earlier) {
      if (entry.place == place
          && (target == null || (entry.target == target && entry.key == key))) {
        use = Math.max(use, entry.writes ? WRITTEN : READ);
      }
    }
    return use;
  }

  /** Whether it has used another thing with this place. */
  boolean hasOtherAt(int place, @Nullable Object target, int key) {
    for (Entry entry = latest(); entry != null; entry = entry.earlier) {
      if (entry.place == place && (entry.target != target || entry.key != key)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has used a place, and released all its claims there. */
  boolean hasReleased(int place) {
    boolean any = false;
    for (Entry entry = latest(); entry != null; entry = entry.earlier) {
      if (entry.place == place) {
        if (!entry.released) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  @Override
  protected boolean touches(Set<Integer> tainted) {
    for (Entry entry = latest(); entry != null; entry = entry.earlier) {
      if (tainted.contains(entry.place)) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void addWrittenTo(Set<Integer> tainted) {
    for (Entry entry = latest(); entry != null; entry = entry.earlier) {
      if (entry.writes) {
        tainted.add(entry.place);
      }
    }
  }

  @Override
  protected void rollBack() {
    try {
      for (Saved saved = latestSaved; saved != null; saved = saved.earlier) {
        saved.restore();
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("a field that was opened is closed", e);
    }
    for (Entry entry = latest(); entry != null; entry = entry.earlier) {
      places.withdraw(entry.place, id, entry.shared);
    }
  }

  @Override
  protected long bytes() {
    return bytes;
  }

  /** A task's places come in runs, so one bit stands for a run. */
  private static long bitOf(int place) {
    return 1L << (((place >>> 5) * 0x9E3779B9) >>> 26);
  }
}
