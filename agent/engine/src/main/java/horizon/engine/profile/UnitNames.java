package horizon.engine.profile;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names one run's units so that the next replication, whose objects are others, is likely to give
 * its own the same names. A mix-up only makes estimates worse until they are relearned.
 */
public final class UnitNames {
  private static final long PRIME = 0x100000001B3L;
  private static final List<String> IDENTIFYING =
      List.of("id", "index", "number", "name", "address");

  /**
   * The fields that identify an object by their names, or else its constant whole numbers and
   * texts.
   */
  private static final ClassValue<List<Field>> MARKS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> named = new ArrayList<>();
          List<Field> constant = new ArrayList<>();
          try {
            for (Class<?> own = type; own != null; own = own.getSuperclass()) {
              for (Field field : own.getDeclaredFields()) {
                sort(field, named, constant);
              }
            }
          } catch (LinkageError unreadable) {
            // Those found so far will do.
          }
          return named.isEmpty() ? constant : named;
        }
      };

  /** How many units have looked alike. They are told apart by the order in which they appear. */
  private final Map<Long, Integer> alike = new HashMap<>();

  private static void sort(Field field, List<Field> named, List<Field> constant) {
    Class<?> type = field.getType();
    if (Modifier.isStatic(field.getModifiers())
        || !(type == int.class || type == long.class || type == String.class)
        || !field.trySetAccessible()) {
      return;
    }
    if (IDENTIFYING.contains(lastWordOf(field.getName()))) {
      named.add(field);
    } else if (Modifier.isFinal(field.getModifiers()) && type != long.class) {
      constant.add(field);
    }
  }

  private static String lastWordOf(String name) {
    int start = name.length() - 1;
    while (start > 0
        && name.charAt(start - 1) != '_'
        && !(Character.isUpperCase(name.charAt(start))
            && Character.isLowerCase(name.charAt(start - 1)))) {
      start--;
    }
    return name.substring(start).toLowerCase(Locale.ROOT);
  }

  /** Names a unit that it has not named before. It runs none of the model's code. */
  public long nameOf(@Nullable Object unit) {
    long looks = unit == null ? 0 : looksOf(unit);
    int earlier = alike.getOrDefault(looks, 0);
    alike.put(looks, earlier + 1);
    return looks * PRIME + earlier;
  }

  private static long looksOf(Object unit) {
    if (unit instanceof String || unit instanceof Integer || unit instanceof Long) {
      return unit.hashCode();
    }
    long looks = unit.getClass().getName().hashCode();
    if (unit instanceof Enum<?> constant) {
      return looks * PRIME + constant.name().hashCode();
    }
    try {
      for (Field field : MARKS.get(unit.getClass())) {
        Object value = field.get(unit);
        looks = looks * PRIME + (value == null ? 0 : value.hashCode());
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("a field that was opened is closed", e);
    }
    return looks;
  }
}
