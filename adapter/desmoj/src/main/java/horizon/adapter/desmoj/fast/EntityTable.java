package horizon.adapter.desmoj.fast;

import java.lang.ref.WeakReference;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the weak map in which a model keeps its entities by their ident numbers. Those only
 * ascend, so a new entity is appended. The listing, in the map's order, is kept from one request to
 * the next until the garbage collector runs.
 */
public final class EntityTable {
  private static final int FIRST_CAPACITY = 16;

  private final HashOrder order = new HashOrder();
  private long[] numbers = new long[FIRST_CAPACITY];
  private @Nullable WeakReference<?>[] entities = new WeakReference<?>[FIRST_CAPACITY];
  private int size;

  /** The entries before this have outlived a collection, so they are looked at less often. */
  private int seasoned;

  private WeakReference<Object> canary = new WeakReference<>(new Object());
  private boolean collectedSinceSweep;
  private int addedSinceSweep;

  /** Held weakly, since it must not keep the entities alive. */
  private WeakReference<Listing> latest = new WeakReference<>(null);

  /** The first entries, in the order of the map. It never changes. */
  static final class Listing extends AbstractList<Object> {
    final Object[] members;
    final int[] ranks;

    Listing(int size) {
      members = new Object[size];
      ranks = new int[size];
    }

    @Override
    public Object get(int index) {
      return members[index];
    }

    @Override
    public int size() {
      return members.length;
    }
  }

  /** Takes the map's arguments, which say that keys are held strongly and values weakly. */
  @SuppressWarnings("unused")
  public EntityTable(int keys, int values) {}

  /** Always returns null, since no number comes twice. */
  public @Nullable Object put(Object key, Object entity) {
    noticeCollection();
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
      entities = Arrays.copyOf(entities, 2 * size);
    }
    numbers[size] = (Long) key;
    entities[size++] = new WeakReference<>(entity);
    addedSinceSweep++;
    if (order.isFull(size)) {
      // The canary can outlive a collection of the young, but that costs no more than a sweep.
      if (collectedSinceSweep || addedSinceSweep > size / 2) {
        sweep(0);
      }
      if (order.isFull(size)) {
        order.doubleAfter((Long) key);
        latest.clear();
      }
    }
    return null;
  }

  public @Nullable Object get(Object key) {
    int index = Arrays.binarySearch(numbers, 0, size, (Long) key);
    return index < 0 ? null : entityAt(index);
  }

  public Collection<Object> values() {
    noticeCollection();
    Listing known = latest.get();
    Listing listing = known == null ? null : extended(known);
    while (listing == null) {
      sweep(0);
      listing = listAll();
    }
    latest = new WeakReference<>(listing);
    return listing;
  }

  private @Nullable Object entityAt(int index) {
    WeakReference<?> reference = entities[index];
    return reference == null ? null : reference.get();
  }

  /** Null if an entity has just been collected. */
  private @Nullable Listing listAll() {
    Listing listing = new Listing(size);
    int[] places = order.placesOf(numbers, size);
    for (int index = 0; index < size; index++) {
      Object entity = entityAt(index);
      if (entity == null) {
        return null;
      }
      listing.members[places[index]] = entity;
      listing.ranks[places[index]] = order.rankOf(numbers[index]);
    }
    return listing;
  }

  /** Puts each newer entity at the head of its bucket. Null if one has just been collected. */
  private @Nullable Listing extended(Listing known) {
    int old = known.size();
    if (old == size) {
      return known;
    }
    // By bucket, and in each the newest first.
    long[] newer = new long[size - old];
    for (int index = old; index < size; index++) {
      newer[index - old] = (long) order.rankOf(numbers[index]) << Integer.SIZE | (size - index);
    }
    Arrays.sort(newer);
    Listing listing = new Listing(size);
    int copied = 0;
    for (int added = 0; added < newer.length; added++) {
      int rank = (int) (newer[added] >>> Integer.SIZE);
      Object entity = entityAt(size - (int) newer[added]);
      if (entity == null) {
        return null;
      }
      int head = firstFrom(known.ranks, copied, rank);
      copy(known, copied, head, listing, added);
      copied = head;
      listing.members[head + added] = entity;
      listing.ranks[head + added] = rank;
    }
    copy(known, copied, old, listing, newer.length);
    return listing;
  }

  private static int firstFrom(int[] ranks, int from, int rank) {
    int found = Arrays.binarySearch(ranks, from, ranks.length, rank);
    int first = found < 0 ? -found - 1 : found;
    while (first > from && ranks[first - 1] == rank) {
      first--;
    }
    return first;
  }

  private static void copy(Listing source, int from, int to, Listing target, int shift) {
    System.arraycopy(source.members, from, target.members, from + shift, to - from);
    System.arraycopy(source.ranks, from, target.ranks, from + shift, to - from);
  }

  private void noticeCollection() {
    if (canary.refersTo(null)) {
      canary = new WeakReference<>(new Object());
      sweep(seasoned);
      collectedSinceSweep = true;
    }
  }

  /** Drops the entries of collected entities, from an index on. */
  private void sweep(int from) {
    int kept = from;
    for (int index = from; index < size; index++) {
      WeakReference<?> reference = entities[index];
      if (reference != null && !reference.refersTo(null)) {
        if (kept < index) {
          numbers[kept] = numbers[index];
          entities[kept] = reference;
        }
        kept++;
      }
    }
    Arrays.fill(entities, kept, size, null);
    size = kept;
    seasoned = kept;
    latest.clear();
    if (from == 0) {
      collectedSinceSweep = false;
      addedSinceSweep = 0;
    }
  }
}
