package horizon.adapter.jist.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;

import horizon.adapter.jist.LoopHooks;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Puts {@link LoopHooks} into the controller's loop, and around it. */
final class LoopChange extends EntryHooks {
  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    if (method.name().equals("start")) {
      Emit.call(code, LoopHooks.class, "starting");
    }
  }

  @Override
  protected void atReturn(Method method, MethodVisitor code) {
    if (method.name().equals("join")) {
      callWithController(code, "joined");
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, generics, thrown);
    return switch (name + descriptor) {
      case "eventLoop()J" -> new EventLoop(next);
      case "run()V" -> new WholeRun(next);
      default -> next;
    };
  }

  private static void callWithController(MethodVisitor code, String hook) {
    code.visitVarInsn(ALOAD, 0);
    Emit.call(code, LoopHooks.class, hook);
  }

  private static final class EventLoop extends MethodVisitor {
    EventLoop(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      callWithController(mv, "begin");
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (!name.equals("processEvent")) {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        return;
      }
      // controller -> ran -> controller ->
      Label ran = new Label();
      Emit.call(mv, LoopHooks.class, "takesOver");
      mv.visitJumpInsn(Opcodes.IFNE, ran);
      mv.visitVarInsn(ALOAD, 0);
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      mv.visitLabel(ran);
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.LRETURN) {
        callWithController(mv, "counted");
      }
      super.visitInsn(opcode);
    }
  }

  private static final class WholeRun extends MethodVisitor {
    WholeRun(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (name.equals("processEvent")) {
        callWithController(mv, "ending");
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    /** The flag is set before the loop, when there is nothing to end, and in {@code finally}. */
    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      super.visitFieldInsn(opcode, owner, name, descriptor);
      if (opcode == Opcodes.PUTFIELD && name.equals("isRunning")) {
        callWithController(mv, "end");
      }
    }
  }
}
