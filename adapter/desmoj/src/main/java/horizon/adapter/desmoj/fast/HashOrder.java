package horizon.adapter.desmoj.fast;

import java.util.Arrays;

/**
 * The order in which Commons Collections' hash map would list ascending numbers, worked out without
 * the map. It lists its buckets from the last to the first. It puts a new key at the head of its
 * bucket, and reverses every bucket when it doubles.
 */
final class HashOrder {
  private static final int FIRST_BUCKETS = 16;
  private static final int MOST_BUCKETS = 1 << 30;

  private int buckets = FIRST_BUCKETS;

  /** The last number that was added before each doubling. */
  private long[] doubledAfter = new long[0];

  /** Whether a map of this size doubles. */
  boolean isFull(int size) {
    return size >= buckets - buckets / 4 && buckets < MOST_BUCKETS;
  }

  void doubleAfter(long number) {
    buckets *= 2;
    doubledAfter = Arrays.copyOf(doubledAfter, doubledAfter.length + 1);
    doubledAfter[doubledAfter.length - 1] = number;
  }

  /** The place of a number's bucket in the listing. */
  int rankOf(long number) {
    int hash = Long.hashCode(number);
    hash += ~(hash << 9);
    hash ^= hash >>> 14;
    hash += hash << 4;
    hash ^= hash >>> 10;
    return ~hash & (buckets - 1);
  }

  /** The place in the listing of each of the first {@code count} numbers. */
  int[] placesOf(long[] numbers, int count) {
    int[] heads = new int[buckets];
    for (int i = 0; i < count; i++) {
      heads[rankOf(numbers[i])]++;
    }
    int[] tails = new int[buckets];
    for (int rank = 0, end = 0; rank < buckets; rank++) {
      int start = end;
      end += heads[rank];
      heads[rank] = start;
      tails[rank] = end;
    }
    // From the newest back, a bucket fills from its head or, if reversed since, from its tail.
    int[] places = new int[count];
    int reversals = 0;
    for (int i = count - 1; i >= 0; i--) {
      while (reversals < doubledAfter.length
          && numbers[i] <= doubledAfter[doubledAfter.length - 1 - reversals]) {
        reversals++;
      }
      int rank = rankOf(numbers[i]);
      places[i] = reversals % 2 == 0 ? heads[rank]++ : --tails[rank];
    }
    return places;
  }
}
