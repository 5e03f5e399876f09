package horizon.adapter.jist.fast;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Spares each event the checks that JiST's reflection would repeat for it. The call itself stays
 * {@code Method.invoke}, whose frames are part of stock's stack traces.
 */
public final class Reflection {
  private static final int SLOTS = 1 << 12;

  /** Methods that do not block. Any thread writes it: a lost entry is only worked out again. */
  private static final @Nullable Method[] PLAIN = new Method[SLOTS];

  private Reflection() {}

  /** Stands in for JiST's test, whose helper the guard would also take for the model's code. */
  public static boolean isBlocking(Method method, Class<?> marker) {
    int slot = System.identityHashCode(method) & (SLOTS - 1);
    return !isSame(PLAIN[slot], method)
        && !isSame(PLAIN[slot ^ 1], method)
        && examine(method, marker, PLAIN[slot] == null ? slot : slot ^ 1);
  }

  /**
   * Precedes {@code invoke}, whose check of access cannot fail for a public class's public method.
   */
  @SuppressWarnings("deprecation") // Its successor makes that very check.
  public static void invoking(@Nullable Method method) {
    if (method != null
        && !method.isAccessible()
        && Modifier.isPublic(method.getModifiers() & method.getDeclaringClass().getModifiers())
        && !method.getDeclaringClass().getModule().isNamed()) {
      method.trySetAccessible();
    }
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
    PLAIN[slot] = method;
    return false;
  }
}
