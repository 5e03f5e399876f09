package horizon.engine.declare;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An event's units, as an array of distinct keys. The same unit always has the same key. Two units
 * very rarely share one, which only keeps their events from overlapping.
 */
public final class Units {
  private static final int DEEPEST_VALUE = 4;
  private static final Field[] BY_IDENTITY = {};
  private static final Field[] BY_HASH_CODE = {};

  /** For an identifier, which is a record or is like one, the fields that make it up. */
  private static final ClassValue<Field[]> PARTS =
      new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
          try {
            return partsOf(type);
          } catch (NoSuchMethodException | LinkageError unreadable) {
            return BY_IDENTITY;
          }
        }
      };

  private Units() {}

  private static Field[] partsOf(Class<?> type) throws NoSuchMethodException {
    if (type.isEnum()
        || type.getMethod("equals", Object.class).getDeclaringClass() == Object.class) {
      return BY_IDENTITY;
    }
    List<Field> parts = new ArrayList<>();
    boolean readable = true;
    for (Class<?> own = type; own != null; own = own.getSuperclass()) {
      for (Field field : own.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          if (!Modifier.isFinal(field.getModifiers())) {
            return BY_IDENTITY;
          }
          readable &= field.trySetAccessible();
          parts.add(field);
        }
      }
    }
    if (!readable) {
      // A view of a collection has only final fields, yet its hash code changes.
      return Iterable.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)
          ? BY_IDENTITY
          : BY_HASH_CODE;
    }
    return parts.isEmpty() ? BY_HASH_CODE : parts.toArray(new Field[0]);
  }

  /**
   * The keys of one to three units.
   *
   * @param likely is itself returned if it has those keys, which spares a new array
   */
  public static int[] keysOf(
      Object first, @Nullable Object second, @Nullable Object third, int @Nullable [] likely) {
    int key = keyOf(first);
    if (second == null) {
      return likely != null && likely.length == 1 && likely[0] == key ? likely : new int[] {key};
    }
    int[] keys = {key, keyOf(second), third == null ? key : keyOf(third)};
    int count = 1;
    for (int i = 1; i < keys.length; i++) {
      if (!contains(keys, count, keys[i])) {
        keys[count++] = keys[i];
      }
    }
    keys = Arrays.copyOf(keys, count);
    return likely != null && Arrays.equals(keys, likely) ? likely : keys;
  }

  static int keyOf(Object unit) {
    return keyOf(unit, DEEPEST_VALUE);
  }

  private static int keyOf(Object unit, int depth) {
    if (unit instanceof Number number && isBoxed(number)) {
      // By value, whatever the width: one class may hold a node's number as an int, another as a
      // long.
      double value = number.doubleValue();
      return value == (long) value ? Long.hashCode((long) value) : Double.hashCode(value);
    }
    Field[] parts = unit instanceof String ? BY_HASH_CODE : PARTS.get(unit.getClass());
    if (parts == BY_IDENTITY || depth == 0) {
      return System.identityHashCode(unit);
    }
    return parts == BY_HASH_CODE ? unit.hashCode() : keyOfParts(unit, parts, depth);
  }

  /** Not the identifier's own hash code: that may depend on the changing state of a part. */
  private static int keyOfParts(Object identifier, Field[] parts, int depth) {
    int key = 1;
    for (Field field : parts) {
      try {
        Object part = field.get(identifier);
        key = key * 1_000_003 + (part == null ? 0 : keyOf(part, depth - 1));
      } catch (IllegalAccessException e) {
        throw new LinkageError("a field that was opened is closed", e);
      }
    }
    return key;
  }

  /** Other numbers, such as atomic ones, can change. */
  private static boolean isBoxed(Number number) {
    String name = number.getClass().getPackageName();
    return name.equals("java.lang") || name.equals("java.math");
  }

  public static boolean intersect(int[] some, int[] others) {
    for (int unit : some) {
      if (contains(others, others.length, unit)) {
        return true;
      }
    }
    return false;
  }

  public static int[] common(int[] some, int[] others) {
    if (some.length == 1 && contains(others, others.length, some[0])) {
      return some;
    }
    int[] common = new int[some.length];
    int count = 0;
    for (int unit : some) {
      if (contains(others, others.length, unit)) {
        common[count++] = unit;
      }
    }
    return Arrays.copyOf(common, count);
  }

  static boolean contains(int[] units, int count, int unit) {
    for (int i = 0; i < count; i++) {
      if (units[i] == unit) {
        return true;
      }
    }
    return false;
  }
}
