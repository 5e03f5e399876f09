package horizon.bytecode;

import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** Gives the API's methods, which do nothing of their own, the engine's bodies. */
public final class ApiBinding extends Rewrite.Change {
  public static final String API = "horizon/api/Horizon";
  static final String PARTITION = "horizon/api/Partition";

  /** Whether a call is the API's that reads an array of the model's: its last argument. */
  public static boolean sendsMessage(String owner, String method) {
    return owner.equals(PARTITION) && method.equals("send");
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    MethodVisitor code = super.visitMethod(access, name, descriptor, signature, thrown);
    if ((access & Opcodes.ACC_STATIC) == 0) {
      return code;
    }
    code.visitCode();
    int slot = 0;
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
      slot += parameter.getSize();
    }
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, "horizon/engine/ModelCalls", name, descriptor, false);
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
    code.visitMaxs(0, 0);
    code.visitEnd();
    return null;
  }
}
