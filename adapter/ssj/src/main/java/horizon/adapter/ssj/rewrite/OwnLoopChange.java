package horizon.adapter.ssj.rewrite;

import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Counts the handlers that a subclass of {@code Simulator} calls from a loop of its own. */
final class OwnLoopChange extends Rewrite.Change {
  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (owner.equals(Names.EVENT) && name.equals("actions")) {
          mv.visitMethodInsn(
              Opcodes.INVOKESTATIC, Names.SIMULATOR_HOOKS, "countEvent", "()V", false);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    };
  }
}
