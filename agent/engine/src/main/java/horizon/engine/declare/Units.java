package horizon.engine.declare;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;

/**
 * An event's units, as an array of distinct keys. The same unit always has the same key. Two units
 * very rarely share one, which only keeps their events from overlapping.
 */
public final class Units {
  /** Records of numbers, strings and enums are identifiers, so equal ones are the same unit. */
  private static final ClassValue<Boolean> IS_VALUE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          for (RecordComponent component : type.getRecordComponents()) {
            Class<?> part = component.getType();
            if (!part.isPrimitive() && !part.isEnum() && part != String.class) {
              return false;
            }
          }
          return true;
        }
      };

  private Units() {}

  static int keyOf(Object unit) {
    if (unit instanceof Number number && isBoxed(number)) {
      // By value, whatever the width: one class may hold a node's number as an int, another as a
      // long.
      double value = number.doubleValue();
      return value == (long) value ? Long.hashCode((long) value) : Double.hashCode(value);
    }
    if (unit instanceof String
        || unit instanceof Character
        || unit instanceof Boolean
        || (unit instanceof Record && IS_VALUE.get(unit.getClass()))) {
      return unit.hashCode();
    }
    return System.identityHashCode(unit);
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
