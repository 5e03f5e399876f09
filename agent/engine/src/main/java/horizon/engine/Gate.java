package horizon.engine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;

/**
 * A flag that costs compiled code nothing until it is first opened. The JIT compiler takes a call
 * site's target for a constant, and compiles again whatever relied on it when it changes. The
 * targets are only compared, never called.
 */
final class Gate {
  private static final MethodHandle SHUT = marker();
  private static final MutableCallSite SITE = new MutableCallSite(SHUT);

  private Gate() {}

  static boolean isOpen() {
    return SITE.getTarget() != SHUT;
  }

  static void open() {
    if (!isOpen()) {
      SITE.setTarget(marker());
    }
  }

  static void shut() {
    if (isOpen()) {
      SITE.setTarget(SHUT);
    }
  }

  private static MethodHandle marker() {
    try {
      return MethodHandles.lookup()
          .findStatic(Gate.class, "shut", MethodType.methodType(void.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the agent's jar is damaged", e);
    }
  }
}
