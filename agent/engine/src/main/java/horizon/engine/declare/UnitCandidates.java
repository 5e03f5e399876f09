package horizon.engine.declare;

import horizon.engine.trace.Recorder;
import horizon.engine.trace.TraceFormat;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** What a durations file could name as the unit of a class of events: itself, or a field. */
public final class UnitCandidates {
  private final List<Field> fields = new ArrayList<>();

  /** The fields of classes in the host's package are left out. */
  public UnitCandidates(Class<?> eventClass, String hostsPackage) {
    List<Field> numbers = new ArrayList<>();
    try {
      for (Class<?> type = eventClass;
          type != null && !isJdks(type) && !type.getName().startsWith(hostsPackage);
          type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          Class<?> held = field.getType();
          boolean isName =
              held == int.class
                  || held == long.class
                  || held == Integer.class
                  || held == String.class;
          if (!Modifier.isStatic(field.getModifiers())
              && (isName || !isJdks(held))
              && field.trySetAccessible()) {
            (isName ? numbers : fields).add(field);
          }
        }
      }
    } catch (LinkageError unreadable) {
      // Then there are fewer.
    }
    fields.addAll(numbers);
    fields.subList(Math.min(fields.size(), Recorder.MOST_CANDIDATES - 1), fields.size()).clear();
  }

  private static boolean isJdks(Class<?> type) {
    return type.isPrimitive() || type.isArray() || type.getName().startsWith("java");
  }

  public List<String> names() {
    List<String> names = new ArrayList<>(List.of("this"));
    for (Field field : fields) {
      names.add(field.getName());
    }
    return names;
  }

  /** The keys that the event's unit would have, in the order of the names. */
  public int[] keysOf(Object event) {
    int[] keys = new int[fields.size() + 1];
    keys[0] = System.identityHashCode(event);
    try {
      for (int i = 0; i < fields.size(); i++) {
        Object held = fields.get(i).get(event);
        keys[i + 1] = held == null ? TraceFormat.NO_KEY : keyOf(held);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("a field that was opened is closed", e);
    }
    return keys;
  }

  private static int keyOf(Object held) {
    try {
      return Units.keyOf(held);
    } catch (RuntimeException fromItsHashCode) {
      // Stock never asks for it, so this must not end the run.
      return TraceFormat.NO_KEY;
    }
  }
}
