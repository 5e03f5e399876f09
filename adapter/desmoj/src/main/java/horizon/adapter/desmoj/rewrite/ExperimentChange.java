package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.F_FULL;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import horizon.adapter.desmoj.LoopHooks;
import horizon.bytecode.Emit;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Tells {@link LoopHooks} when the loop's thread is started, and when the loop begins and ends. */
final class ExperimentChange extends Rewrite.Change {
  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    return switch (method + methodDescriptor) {
      case "proceed()V" -> new Starting(next);
      case "doProceed()V" -> new Looping(next);
      default -> next;
    };
  }

  private static void tell(MethodVisitor code, String hook) {
    code.visitVarInsn(ALOAD, 0);
    Emit.call(code, LoopHooks.class, hook);
  }

  private static final class Starting extends MethodVisitor {
    Starting(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (name.equals("start") && owner.endsWith("/Strand")) {
        tell(mv, "proceeding");
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      if (name.equals("join") && owner.endsWith("/Strand")) {
        tell(mv, "joined");
      }
    }
  }

  /** Makes it {@code begin(this); try { ... } finally { end(this); }}. */
  private static final class Looping extends MethodVisitor {
    private final Label body = new Label();

    Looping(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      tell(mv, "begin");
      mv.visitLabel(body);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      if (name.equals("isEmpty")) {
        tell(mv, "skipsConditions");
      }
    }

    /** The method's only whole-number variable is its "got an event". */
    @Override
    public void visitVarInsn(int opcode, int slot) {
      super.visitVarInsn(opcode, slot);
      if (opcode == Opcodes.ILOAD) {
        tell(mv, "gotEvent");
      }
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == RETURN) {
        tell(mv, "end");
      }
      super.visitInsn(opcode);
    }

    @Override
    public void visitMaxs(int stack, int locals) {
      Label thrown = new Label();
      mv.visitTryCatchBlock(body, thrown, thrown, null);
      mv.visitLabel(thrown);
      mv.visitFrame(
          F_FULL, 1, new Object[] {Names.EXPERIMENT}, 1, new Object[] {"java/lang/Throwable"});
      tell(mv, "end");
      mv.visitInsn(ATHROW);
      super.visitMaxs(stack, locals);
    }
  }
}
