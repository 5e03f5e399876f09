package horizon.adapter.ssj.rewrite;

import horizon.bytecode.ClassFile;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.Hierarchy;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Defers the updates of SSJ's collectors, and orders all other uses of any collector. */
final class ProbeChange extends EntryHooks {
  private static final String ON_PROBE = "(L" + Names.PROBE_BASE + ";";

  /** The name of the update that can be deferred; empty if there is none. */
  private final String update;

  ProbeChange(ClassFile loaded, Hierarchy classes) {
    if (loaded.name().equals(Names.ACCUMULATE)) {
      update = "update";
    } else {
      boolean isTally =
          loaded.name().startsWith(Names.SSJ) && classes.isA(loaded.name(), Names.TALLY);
      update = isTally ? "add" : "";
    }
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    if (!method.isCallableOnInstance()) {
      return;
    }
    code.visitVarInsn(Opcodes.ALOAD, 0);
    if (!method.name().equals(update) || !method.descriptor().equals("(D)V")) {
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC, Names.PROBE_HOOKS, "using", ON_PROBE + ")V", false);
      return;
    }
    Label now = new Label();
    code.visitVarInsn(Opcodes.DLOAD, 1);
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, Names.PROBE_HOOKS, "defers", ON_PROBE + "D)Z", false);
    code.visitJumpInsn(Opcodes.IFEQ, now);
    code.visitInsn(Opcodes.RETURN);
    code.visitLabel(now);
    code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    // The method's first instruction may have a frame of its own.
    code.visitInsn(Opcodes.NOP);
  }
}
