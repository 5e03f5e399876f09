package horizon.bytecode;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether a class is initialized. No public API tells this, so it asks the JDK's internals. */
public final class Initialization {
  private static @Nullable Instrumentation instrumentation;
  private static @Nullable Object unsafe;
  private static @Nullable Method shouldBeInitialized;

  private Initialization() {}

  public static synchronized void start(Instrumentation jvm) {
    instrumentation = jvm;
  }

  /** If the internals have changed, it says no. */
  public static synchronized boolean isDone(Class<?> type) {
    try {
      if (shouldBeInitialized == null) {
        if (instrumentation == null) {
          return false;
        }
        Map<String, Set<Module>> exports =
            Map.of("jdk.internal.misc", Set.of(Initialization.class.getModule()));
        instrumentation.redefineModule(
            Object.class.getModule(), Set.of(), exports, Map.of(), Set.of(), Map.of());
        Class<?> internals = Class.forName("jdk.internal.misc.Unsafe");
        unsafe = internals.getMethod("getUnsafe").invoke(null);
        shouldBeInitialized = internals.getMethod("shouldBeInitialized", Class.class);
      }
      return Boolean.FALSE.equals(shouldBeInitialized.invoke(unsafe, type));
    } catch (ReflectiveOperationException changed) {
      return false;
    }
  }
}
