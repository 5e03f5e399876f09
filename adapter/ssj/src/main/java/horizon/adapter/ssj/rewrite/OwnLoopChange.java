package horizon.adapter.ssj.rewrite;

import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Tells the agent of the handlers that a subclass of {@code Simulator} calls from a loop of its
 * own.
 */
final class OwnLoopChange extends Rewrite.Change {
  private final String className;

  OwnLoopChange(String internalName) {
    className = internalName.replace('/', '.');
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (owner.equals(Names.EVENT) && name.equals("actions")) {
          mv.visitLdcInsn(className);
          mv.visitMethodInsn(
              Opcodes.INVOKESTATIC,
              Names.SIMULATOR_HOOKS,
              "inOwnLoop",
              "(Ljava/lang/String;)V",
              false);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    };
  }
}
