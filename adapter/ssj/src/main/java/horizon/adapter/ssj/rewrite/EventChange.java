package horizon.adapter.ssj.rewrite;

import static horizon.adapter.ssj.rewrite.Names.EVENT_HOOKS;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;

import horizon.bytecode.Emit;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Lets the hooks hear of new events, and take over the list calls that {@code Event} makes. */
final class EventChange extends Rewrite.Change {
  private static final String AN_EVENT = "L" + Names.EVENT_BASE + ";";

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    if (method.equals("compareTo")) {
      return new Comparison(next);
    }
    boolean initializes = method.equals("<init>") && !methodDescriptor.equals("()V");
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitInsn(int opcode) {
        if (initializes && opcode == Opcodes.RETURN) {
          mv.visitVarInsn(Opcodes.ALOAD, 0);
          mv.visitMethodInsn(INVOKESTATIC, EVENT_HOOKS, "created", "(" + AN_EVENT + ")V", false);
        }
        super.visitInsn(opcode);
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        boolean adds = name.equals("add");
        if (!owner.equals(Names.EVENT_LIST) || !(adds || name.equals("remove"))) {
          super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
          return;
        }
        Label taken = new Label();
        Label done = new Label();
        // list event -> list event list event [resultUsed] -> list event taken
        mv.visitInsn(Opcodes.DUP2);
        String hook = "(Ljava/lang/Object;" + AN_EVENT;
        if (adds) {
          mv.visitMethodInsn(INVOKESTATIC, EVENT_HOOKS, "takesAdd", hook + ")Z", false);
        } else {
          mv.visitInsn(method.equals("reschedule") ? Opcodes.ICONST_0 : Opcodes.ICONST_1);
          mv.visitMethodInsn(INVOKESTATIC, EVENT_HOOKS, "takesRemove", hook + "Z)Z", false);
        }
        mv.visitJumpInsn(Opcodes.IFNE, taken);
        mv.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        mv.visitJumpInsn(Opcodes.GOTO, done);
        mv.visitLabel(taken);
        mv.visitInsn(Opcodes.POP2);
        if (!adds) {
          mv.visitInsn(Opcodes.ICONST_1);
        }
        mv.visitLabel(done);
      }
    };
  }

  /** The lists compare many times for each event, so that gets one hook and the real fields. */
  private static final class Comparison extends MethodVisitor {
    Comparison(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      Emit.awaitTurn(mv);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (owner.equals(Names.EVENT)
          && descriptor.equals("()D")
          && (name.equals("time") || name.equals("priority"))) {
        mv.visitFieldInsn(Opcodes.GETFIELD, owner, name.equals("time") ? "eventTime" : name, "D");
      } else {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    }
  }
}
