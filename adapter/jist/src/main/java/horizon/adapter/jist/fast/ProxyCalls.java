package horizon.adapter.jist.fast;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Spares each call of a proxy entity the reflection that JiST would repeat for it. */
public final class ProxyCalls {
  private static final int SLOTS = 1 << 12;

  /** Methods that do not block. Any thread writes it: a lost entry is only worked out again. */
  private static final @Nullable Method[] PLAIN = new Method[SLOTS];

  private ProxyCalls() {}

  /** Stands in for JiST's test, whose helper the guard would also take for the model's code. */
  public static boolean isBlocking(Method method, Class<?> marker) {
    int slot = System.identityHashCode(method) & (SLOTS - 1);
    return !isSame(PLAIN[slot], method)
        && !isSame(PLAIN[slot ^ 1], method)
        && examine(method, marker, PLAIN[slot] == null ? slot : slot ^ 1);
  }

  private static boolean isSame(@Nullable Object known, Object method) {
    return known == method;
  }

  private static boolean examine(Method method, Class<?> marker, int slot) {
    for (Class<?> declared : method.getExceptionTypes()) {
      if (declared == marker) {
        return true;
      }
    }
    // The check of access that every invoke makes cannot fail for these.
    if (method.getDeclaringClass().isInterface()
        && Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
      method.trySetAccessible();
    }
    PLAIN[slot] = method;
    return false;
  }
}
