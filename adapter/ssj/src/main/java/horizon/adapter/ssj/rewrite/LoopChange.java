package horizon.adapter.ssj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;

import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Makes {@code Simulator.start()} into this, with the stock loop still in it.
 *
 * <pre>
 * Run run = SimulatorHooks.begin(this);
 * try { ... if (!run.takesOver(ev)) ev.actions(); ... } finally { run.end(); }
 * </pre>
 */
final class LoopChange extends Rewrite.Change {
  private static final String RUN = "horizon/engine/Run";

  /** Far above the method's own variables, of which it has three. */
  private static final int RUN_SLOT = 15;

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    return method.equals("start") && methodDescriptor.equals("()V") ? new Loop(next) : next;
  }

  private static final class Loop extends MethodVisitor {
    private final Label body = new Label();

    Loop(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      mv.visitVarInsn(ALOAD, 0);
      mv.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Names.SIMULATOR_HOOKS,
          "begin",
          "(L" + Names.SIMULATOR_BASE + ";)L" + RUN + ";",
          false);
      mv.visitVarInsn(Opcodes.ASTORE, RUN_SLOT);
      mv.visitLabel(body);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (!owner.equals(Names.EVENT) || !name.equals("actions")) {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        return;
      }
      Label taken = new Label();
      Label done = new Label();
      // event -> event event -> event run event -> event taken
      mv.visitInsn(Opcodes.DUP);
      mv.visitVarInsn(ALOAD, RUN_SLOT);
      mv.visitInsn(Opcodes.SWAP);
      mv.visitMethodInsn(INVOKEVIRTUAL, RUN, "takesOver", "(Ljava/lang/Object;)Z", false);
      mv.visitJumpInsn(Opcodes.IFNE, taken);
      mv.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      mv.visitJumpInsn(Opcodes.GOTO, done);
      mv.visitLabel(taken);
      mv.visitInsn(Opcodes.POP);
      mv.visitLabel(done);
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.RETURN) {
        endRun();
      }
      super.visitInsn(opcode);
    }

    @Override
    public void visitMaxs(int stack, int locals) {
      if (locals > RUN_SLOT) {
        throw new IllegalStateException("Simulator.start() is not the loop that Horizon knows");
      }
      Label thrown = new Label();
      mv.visitTryCatchBlock(body, thrown, thrown, null);
      mv.visitLabel(thrown);
      endRun();
      mv.visitInsn(Opcodes.ATHROW);
      super.visitMaxs(stack, locals);
    }

    private void endRun() {
      mv.visitVarInsn(ALOAD, RUN_SLOT);
      mv.visitMethodInsn(INVOKEVIRTUAL, RUN, "end", "()V", false);
    }
  }
}
