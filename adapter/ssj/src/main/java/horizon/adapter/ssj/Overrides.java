package horizon.adapter.ssj;

import java.lang.reflect.Method;

/** Finds where a model has put its own code in the place of SSJ's. */
final class Overrides {
  private Overrides() {}

  /** Whether {@code type}, or a superclass that is not SSJ's, has a method of this name. */
  static boolean has(Class<?> type, String method) {
    for (Class<?> own = type; own != null && !SsjRules.isSsjs(own); own = own.getSuperclass()) {
      try {
        for (Method declared : own.getDeclaredMethods()) {
          if (declared.getName().equals(method)) {
            return true;
          }
        }
      } catch (LinkageError unknown) {
        return true;
      }
    }
    return false;
  }
}
