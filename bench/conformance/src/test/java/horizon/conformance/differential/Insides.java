package horizon.conformance.differential;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;

/** The members that a host's class keeps to its package. None of those used is overloaded. */
public final class Insides {
  private final Class<?> type;
  private final Map<String, Method> methods = new HashMap<>();
  private final Map<String, Field> fields = new HashMap<>();

  public Insides(String className) {
    try {
      type = Class.forName(className);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(e);
    }
    for (Method method : type.getDeclaredMethods()) {
      method.setAccessible(true);
      methods.put(method.getName(), method);
    }
    for (Field field : type.getDeclaredFields()) {
      field.setAccessible(true);
      fields.put(field.getName(), field);
    }
  }

  public Object create() {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  public Object call(Object target, String method, Object... arguments)
      throws ReflectiveOperationException {
    return methods.get(method).invoke(target, arguments);
  }

  /** Whether there is such a field, and it holds one of the agent's objects. */
  public boolean holdsStandIn(Object target, String name) {
    try {
      Object value = fields.containsKey(name) ? fields.get(name).get(target) : null;
      return value != null && value.getClass().getName().startsWith("horizon.adapter.");
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
