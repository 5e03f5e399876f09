package horizon.guard.track;

import horizon.engine.Lanes;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * What rewritten code calls, with the tracker that its method has got from {@link #tracker}. Each
 * hook is a few instructions that the JIT compiler inlines; the rest is the tracker's.
 */
public final class Hooks {
  public static final int TURNS_PER_POLL = 256;

  private static final int MASK = Tracker.CACHE_MASK;
  private static final int LONG_ARRAY = 1024;

  private Hooks() {}

  /** Null if the calling thread is not running a guarded event. */
  public static @Nullable Tracker tracker() {
    return (Tracker) Lanes.sentry();
  }

  public static void read(@Nullable Object target, @Nullable Tracker t, int field) {
    if (t != null
        && t.marks[field]
        && target != null
        && !isRead(target, t, slotOfField(target, field), 2 * field)) {
      t.useField(target, field, false);
    }
  }

  public static void write(@Nullable Object target, @Nullable Tracker t, int field) {
    if (t != null
        && target != null
        && !isTagged(target, t, slotOfField(target, field), 2 * field + 1)) {
      t.useField(target, field, true);
    }
  }

  // These take the place of field += amount, for each descriptor. See Sums.

  public static void addI(Object target, int amount, @Nullable Tracker t, int field) {
    add(target, 'I', amount, t, field);
  }

  public static void addJ(Object target, long amount, @Nullable Tracker t, int field) {
    add(target, 'J', amount, t, field);
  }

  public static void addF(Object target, float amount, @Nullable Tracker t, int field) {
    add(target, 'F', Float.floatToRawIntBits(amount), t, field);
  }

  public static void addD(Object target, double amount, @Nullable Tracker t, int field) {
    add(target, 'D', Double.doubleToRawLongBits(amount), t, field);
  }

  private static void add(Object target, char type, long amount, @Nullable Tracker t, int field) {
    if (t == null
        || isTagged(target, t, slotOfField(target, field), 2 * field + 1)
        || !t.defersAddition(target, field, type, amount)) {
      Additions.add(target, field, type, amount);
    }
  }

  /** Precedes a constructor's use of its own field, which a method may just have added to. */
  public static void building(@Nullable Tracker t, int field) {
    if (t != null && t.additions > 0) {
      t.useSum(field);
    }
  }

  public static void readElement(@Nullable Object array, int index, @Nullable Tracker t, int site) {
    if (t != null
        && array != null
        && !isRead(array, t, slotOfArray(array, site), Tracker.ARRAY_TAG)) {
      t.arrays.useElement(array, index, site, false);
    }
  }

  public static void writeElement(
      @Nullable Object array, int index, @Nullable Tracker t, int site) {
    if (t != null
        && array != null
        && !isTagged(array, t, slotOfArray(array, site), Tracker.ARRAY_TAG + 1)) {
      t.arrays.useElement(array, index, site, true);
    }
  }

  public static void readArray(@Nullable Object array, @Nullable Tracker t, int site) {
    if (t != null
        && array != null
        && !isRead(array, t, slotOfArray(array, site), Tracker.ARRAY_TAG)) {
      t.arrays.useRange(array, 0, Integer.MAX_VALUE, site, false);
    }
  }

  public static void writeArray(@Nullable Object array, @Nullable Tracker t, int site) {
    if (t != null
        && array != null
        && !isTagged(array, t, slotOfArray(array, site), Tracker.ARRAY_TAG + 1)) {
      t.arrays.useRange(array, 0, Integer.MAX_VALUE, site, true);
    }
  }

  /** Precedes {@code System.arraycopy}, once for each array. */
  public static void copying(
      @Nullable Object array, int from, int length, boolean write, @Nullable Tracker t, int site) {
    if (t != null
        && array != null
        && !isTagged(array, t, slotOfArray(array, site), Tracker.ARRAY_TAG + (write ? 1 : 0))) {
      t.arrays.useRange(
          array, from, (int) Math.min((long) from + length, Integer.MAX_VALUE), site, write);
    }
  }

  /** For a claim before a loop: an element, or null where the loop's own read would throw. */
  public static @Nullable Object rowOf(
      @Nullable Object array, int index, @Nullable Tracker t, int site) {
    if (t == null || !(array instanceof Object[] rows) || index < 0 || index >= rows.length) {
      return null;
    }
    readElement(array, index, t, site);
    return rows[index];
  }

  /** As {@link #rowOf}, once that has claimed the element. */
  public static @Nullable Object claimedRowOf(@Nullable Object array, int index) {
    return array instanceof Object[] rows && index >= 0 && index < rows.length ? rows[index] : null;
  }

  /** For a claim before a loop: a field's value, or null where the loop's own read would throw. */
  public static @Nullable Object fieldOf(@Nullable Object target, @Nullable Tracker t, int id) {
    if (t == null || target == null) {
      return null;
    }
    read(target, t, id);
    Field field = Members.get(id).fieldFor(target.getClass());
    if (field == null) {
      t.runAlone();
      return null;
    }
    return Saved.valueOf(field, target);
  }

  /** Precedes a call that may reach the JDK's code, with the number of its {@link JdkMethod}. */
  public static void calling(@Nullable Object receiver, @Nullable Tracker t, int site, int method) {
    if (t != null
        && receiver != null
        && !isTagged(
            receiver,
            t,
            slotOf(receiver, site, Tracker.CALL_TAGS + method),
            Tracker.CALL_TAGS + method)) {
      t.jdk.calling(receiver, site, method);
    }
  }

  /** Precedes such a call, for each argument that the JDK may look into. */
  public static void passing(
      @Nullable Object receiver,
      @Nullable Object argument,
      int index,
      @Nullable Tracker t,
      int site,
      int method) {
    if (t != null && argument != null && !isPlainValue(argument)) {
      t.jdk.passing(receiver, argument, index, site, method);
    }
  }

  /** Precedes the making of text, a hash code or a comparison of an object. */
  public static void inspecting(@Nullable Object value, @Nullable Tracker t, int site) {
    if (t != null && value != null && !isPlainValue(value)) {
      t.jdk.readDeep(value, site, 0);
    }
  }

  /**
   * Precedes what the JDK does for a record's {@code equals}, {@code hashCode} and {@code
   * toString}.
   */
  public static void inspectingRecord(@Nullable Object value, @Nullable Tracker t, int site) {
    if (t != null && value instanceof Record) {
      t.jdk.readComponents(value, site);
    }
  }

  /** Follows {@code iterator()} and {@code next()}. */
  public static void returned(@Nullable Object result, Object receiver, @Nullable Tracker t) {
    if (t != null && result != null) {
      t.jdk.returned(result, receiver);
    }
  }

  public static void cloning(@Nullable Object original, @Nullable Tracker t, int site) {
    if (t != null && original != null) {
      t.jdk.cloning(original, site);
    }
  }

  public static void created(@Nullable Object fresh, @Nullable Tracker t) {
    if (t != null && fresh != null) {
      t.created(fresh);
    }
  }

  public static void allocating(int length, @Nullable Tracker t) {
    if (t != null && length > LONG_ARRAY) {
      t.leash.allocating(t.lane(), length);
    }
  }

  /** Precedes the taking of a monitor, and begins a synchronized method. */
  public static void locking(@Nullable Object monitor, @Nullable Tracker t) {
    if (t != null) {
      t.lock(monitor);
    }
  }

  /** See {@link Draws}. */
  public static void beginDraw(@Nullable Tracker t) {
    if (t != null) {
      t.draws.depth++;
    }
  }

  public static void endDraw(@Nullable Tracker t) {
    if (t != null && --t.draws.depth == 0 && t.draws.holdsAny()) {
      t.endDraw();
    }
  }

  /** Precedes a use of a class that has an initializer. */
  public static void using(Class<?> named, @Nullable Tracker t, int id) {
    if (t != null && !t.marks[id]) {
      t.useClass(named, id);
    }
  }

  /** Begins a class's initializer, in case nothing has announced it. */
  public static void initializing(String className) {
    Lanes.beforeUnguarded("the initializer of " + className, false);
  }

  /** Precedes each turn of a loop that may not end, and begins each method that may recur. */
  public static void poll(@Nullable Tracker t) {
    if (t != null && --t.budget < 0) {
      t.poll();
    }
  }

  /** Stands for {@link #TURNS_PER_POLL} calls of {@link #poll}. */
  public static void pollAfterTurns(@Nullable Tracker t) {
    if (t != null && (t.budget -= TURNS_PER_POLL) < 0) {
      t.poll();
    }
  }

  /** Precedes what the guard cannot follow. */
  public static void unknown(@Nullable Tracker t) {
    if (t != null) {
      t.runAlone();
    }
  }

  private static boolean isPlainValue(Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Double
        || value instanceof Long;
  }

  /** Where the tracker's cache has a claim on a field. */
  static int slotOfField(Object target, int field) {
    return Headers.hintOf(target) + field;
  }

  /** As {@link #slotOfField}, for an array or a call. New objects are told apart by their sites. */
  static int slotOf(Object target, int site, int tag) {
    return tag < Tracker.CALL_TAGS ? slotOfArray(target, site) : Headers.hintOf(target) + site;
  }

  private static int slotOfArray(Object array, int site) {
    int hint = (site & Tracker.TABLE_SITE) != 0 ? 0 : Headers.hintOf(array);
    return hint != 0 ? hint : site;
  }

  private static boolean isRead(Object target, Tracker t, int slot, int tag) {
    return t.recent[slot & MASK] == target && (t.tags[slot & MASK] | 1) == t.stamp + tag + 1;
  }

  private static boolean isTagged(Object target, Tracker t, int slot, int tag) {
    return t.recent[slot & MASK] == target && t.tags[slot & MASK] == t.stamp + tag;
  }
}
