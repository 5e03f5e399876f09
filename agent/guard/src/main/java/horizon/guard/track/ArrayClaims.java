package horizon.guard.track;

import horizon.engine.jit.DontInline;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * Claims and saves arrays for one thread's events: whole, or by the element where events fight over
 * one.
 */
final class ArrayClaims {
  /** An array up to this length is saved whole at its first write. */
  private static final int SHORT_ARRAY = 256;

  /** A longer one that is claimed by its elements is not claimed whole: its event runs alone. */
  private static final int LONGEST_FINE_RANGE = 4096;

  private final Tracker tracker;
  private final Places places;

  ArrayClaims(Tracker tracker, Places places) {
    this.tracker = tracker;
    this.places = places;
  }

  @DontInline
  void useElement(Object array, int index, int site, boolean write) {
    if (isDisplaced(array, site, write)) {
      return;
    }
    if (!tracker.needsClaim(array, write)) {
      tracker.remember(site, array, Tracker.ARRAY_TAG + (write ? 1 : 0));
      return;
    }
    int length = Array.getLength(array);
    if (index < 0 || index >= length) {
      return;
    }
    tracker.at(site);
    int place = tracker.placeOf(array, Tracker.WHOLE);
    long word = places.words.get(place);
    if ((word & Places.FINE) != 0) {
      claimElement(array, index, write);
    } else if (Places.heat(word) >= Claims.HOT && length > 1) {
      // Events may well be fighting over different elements.
      tracker.exclude();
      places.raise(place, Places.FINE);
    } else if (claimWhole(array, place, write, length > SHORT_ARRAY ? index : Tracker.WHOLE)) {
      tracker.remember(site, array, Tracker.ARRAY_TAG + (write ? 1 : 0));
    }
  }

  /** Claims the elements from {@code from} up to {@code to}, as far as the array has them. */
  @DontInline
  void useRange(@Nullable Object array, int from, int to, int site, boolean write) {
    if (array == null || isDisplaced(array, site, write) || !array.getClass().isArray()) {
      return;
    }
    if (!tracker.needsClaim(array, write)) {
      tracker.remember(site, array, Tracker.ARRAY_TAG + (write ? 1 : 0));
      return;
    }
    tracker.at(site);
    int place = tracker.placeOf(array, Tracker.WHOLE);
    int end = Math.min(to, Array.getLength(array));
    if ((places.words.get(place) & Places.FINE) == 0) {
      claimWhole(array, place, write, Tracker.WHOLE);
      tracker.remember(site, array, Tracker.ARRAY_TAG + (write ? 1 : 0));
    } else if (end - from > LONGEST_FINE_RANGE) {
      tracker.exclude();
    } else {
      for (int i = Math.max(from, 0); i < end && tracker.needsClaim(array, write); i++) {
        claimElement(array, i, write);
      }
    }
  }

  private boolean isDisplaced(Object array, int site, boolean write) {
    return tracker.isDisplaced(
        Hooks.slotOf(array, site, Tracker.ARRAY_TAG), array, Tracker.ARRAY_TAG, write);
  }

  private void claimElement(Object array, int index, boolean write) {
    Log.Entry entry = tracker.claim(array, index, tracker.placeOf(array, index), write);
    if (write && entry != null && entry.saves == 0 && tracker.canSave(2 * Log.SMALL_BYTES)) {
      tracker.save(Saved.array(array, index, index + 1), 2 * Log.SMALL_BYTES);
      entry.saves = -1;
    }
  }

  /**
   * Claims a whole array, and saves it or, while few are written, one element.
   *
   * @return whether any further use of that kind is covered
   */
  private boolean claimWhole(Object array, int place, boolean write, int index) {
    Log.Entry entry = tracker.claim(array, Tracker.WHOLE, place, write);
    if (!write || entry == null || entry.saves < 0) {
      return true;
    }
    int length = Array.getLength(array);
    if (index != Tracker.WHOLE
        && entry.saves++ < length / 64
        && tracker.canSave(2 * Log.SMALL_BYTES)) {
      tracker.save(Saved.array(array, index, index + 1), 2 * Log.SMALL_BYTES);
      return false;
    }
    if (tracker.canSave((long) Long.BYTES * length)) {
      tracker.saveArray(array, length);
    }
    entry.saves = -1;
    return true;
  }
}
