package horizon.adapter.jist.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ASM9;

import horizon.adapter.jist.CallHooks;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.engine.Lanes;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Makes JiST's rewriter, a class loader, safe to call from an event. Loading a class is no part of
 * the event that first uses it: it is neither followed nor undone.
 */
final class LoaderChange extends EntryHooks {
  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    if (method.name().equals("installPreRewriteTraversal")) {
      Emit.call(code, CallHooks.class, "changingWholeRun");
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, generics, thrown);
    return name.equals("loadClass") ? new Suspended(next) : next;
  }

  private static final class Suspended extends MethodVisitor {
    private final Label start = new Label();

    Suspended(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      Emit.call(mv, Lanes.class, "suspend");
      mv.visitLabel(start);
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.ARETURN) {
        Emit.call(mv, Lanes.class, "resume");
      }
      super.visitInsn(opcode);
    }

    @Override
    public void visitMaxs(int stack, int locals) {
      Label handler = new Label();
      mv.visitTryCatchBlock(start, handler, handler, null);
      mv.visitLabel(handler);
      Emit.call(mv, Lanes.class, "resume");
      mv.visitInsn(Opcodes.ATHROW);
      super.visitMaxs(stack, locals);
    }
  }
}
