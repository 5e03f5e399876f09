package horizon.bytecode;

import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** Gives the API's methods, which do nothing of their own, the engine's bodies. */
public final class ApiBinding extends Rewrite.Change {
  public static final String API = "horizon/api/Horizon";

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    MethodVisitor code = super.visitMethod(access, name, descriptor, signature, thrown);
    if (!name.equals("atRetirement") && !name.equals("extendDurationTo")) {
      return code;
    }
    code.visitCode();
    code.visitVarInsn(Type.getArgumentTypes(descriptor)[0].getOpcode(Opcodes.ILOAD), 0);
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, "horizon/engine/ModelCalls", name, descriptor, false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
    return null;
  }
}
