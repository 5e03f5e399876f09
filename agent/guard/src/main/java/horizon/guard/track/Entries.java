package horizon.guard.track;

import org.jspecify.annotations.Nullable;

/** Finds the running task's entries. Those of earlier tasks are not cleared, only passed over. */
final class Entries {
  private Log.@Nullable Entry[] buckets = new Log.Entry[256];
  private int size;

  void forget() {
    size = 0;
  }

  Log.@Nullable Entry find(Log log, Object target, int key, int place) {
    for (Log.Entry entry = buckets[indexOf(place)];
        entry != null && entry.log == log;
        entry = entry.nextInBucket) {
      if (entry.target == target && entry.key == key && entry.place == place) {
        return entry;
      }
    }
    return null;
  }

  /** Takes the entry that was last added to its log. */
  void add(Log.Entry entry) {
    if (++size <= 2 * buckets.length) {
      link(entry);
      return;
    }
    buckets = new Log.Entry[8 * buckets.length];
    for (Log.Entry each = entry; each != null; each = each.earlier) {
      link(each);
    }
  }

  private void link(Log.Entry entry) {
    int index = indexOf(entry.place);
    Log.Entry first = buckets[index];
    entry.nextInBucket = first != null && first.log == entry.log ? first : null;
    buckets[index] = entry;
  }

  private int indexOf(int place) {
    return (place * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(buckets.length) + 1);
  }
}
