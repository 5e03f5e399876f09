package horizon.adapter.jist.repair;

import java.util.Base64;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/**
 * An instruction that JiST cannot read, dressed as a call of a method that does not exist. The
 * method's name holds the instruction, so a class that comes from JiST's disk cache needs no more.
 */
final class HiddenInstruction {
  private static final String OBJECT = "java/lang/Object";
  private static final String PREFIX = "horizon$hidden$";

  private final ClassWriter holder = new ClassWriter(0);

  /** Takes the one instruction. */
  final MethodVisitor code;

  HiddenInstruction() {
    holder.visit(Opcodes.V17, 0, "H", null, null, null);
    code = holder.visitMethod(Opcodes.ACC_STATIC, "h", "()V", null, null);
  }

  /** Emits a call with the same effect on the stack. JiST would change an entity among operands. */
  void emitInto(MethodVisitor disguised, String descriptor) {
    Type[] operands = Type.getArgumentTypes(descriptor);
    for (int i = 0; i < operands.length; i++) {
      operands[i] = operands[i].getSort() < Type.ARRAY ? operands[i] : Type.getObjectType(OBJECT);
    }
    disguised.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        OBJECT,
        PREFIX + Base64.getUrlEncoder().encodeToString(holder.toByteArray()),
        Type.getMethodDescriptor(Type.getReturnType(descriptor), operands),
        false);
  }

  static boolean isOne(String owner, String name) {
    return owner.equals(OBJECT) && name.startsWith(PREFIX);
  }

  /** Shows the instruction to a visitor, which must pass on nothing but instructions. */
  static void replay(String name, MethodVisitor visitor) {
    new ClassReader(Base64.getUrlDecoder().decode(name.substring(PREFIX.length())))
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String method, String descriptor, String generics, String[] thrown) {
                return visitor;
              }
            },
            0);
  }
}
