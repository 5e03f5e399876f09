package horizon.adapter.ssj.rewrite;

import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.engine.Lanes;
import java.util.Set;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Orders every use of an event list, SSJ's or the model's own. */
final class ListChange extends EntryHooks {
  private static final Set<String> INSERTS = Set.of("add", "addFirst", "addBefore", "addAfter");

  /** Through these the list changes events' times without the hooks that claim an event. */
  private static final Set<String> BYPASS_EVENTS =
      Set.of("iterator", "listIterator", "clear", "removeFirst");

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    if (!method.isCallableOnInstance()) {
      return;
    }
    if (BYPASS_EVENTS.contains(method.name())) {
      Emit.call(code, Lanes.class, "beforeUntracked");
    }
    code.visitVarInsn(Opcodes.ALOAD, 0);
    if (INSERTS.contains(method.name())
        && method.descriptor().startsWith("(L" + Names.EVENT + ";")) {
      code.visitVarInsn(Opcodes.ALOAD, 1);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Names.SIMULATOR_HOOKS,
          "inserting",
          "(Ljava/lang/Object;L" + Names.EVENT_BASE + ";)V",
          false);
    } else {
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC, Names.SIMULATOR_HOOKS, "usingList", "(Ljava/lang/Object;)V", false);
    }
  }
}
