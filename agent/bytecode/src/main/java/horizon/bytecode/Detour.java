package horizon.bytecode;

import java.util.Map;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/**
 * Offers the operations of a host's event list to a stand-in. A listed method begins with {@code if
 * (test(this, ...)) return sameName(this, ...);}, and any other with {@code handBack(this)}. All
 * three are static methods of one class. The frames must be computed.
 */
public class Detour extends EntryHooks {
  private final Class<?> hooks;
  private final Map<String, String> testsByMethod;

  public Detour(Class<?> hooks, Map<String, String> testsByMethod) {
    this.hooks = hooks;
    this.testsByMethod = testsByMethod;
  }

  @Override
  protected final void atEntry(Method method, MethodVisitor code) {
    if (!method.isCallableOnInstance()) {
      return;
    }
    String test = testsByMethod.get(method.name());
    if (test == null) {
      call(code, "handBack", "()V");
      return;
    }
    Type result = Type.getReturnType(method.descriptor());
    Label stock = new Label();
    call(code, test, method.descriptor());
    code.visitJumpInsn(Opcodes.IFEQ, stock);
    call(code, method.name(), method.descriptor());
    if (result.getSort() == Type.OBJECT) {
      code.visitTypeInsn(Opcodes.CHECKCAST, result.getInternalName());
    }
    code.visitInsn(result.getOpcode(Opcodes.IRETURN));
    code.visitLabel(stock);
  }

  /** Calls a hook with {@code this} and the arguments of a method of this descriptor. */
  private void call(MethodVisitor code, String hook, String descriptor) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    Emit.loadArguments(code, descriptor, 1);
    Emit.call(code, hooks, hook);
  }
}
