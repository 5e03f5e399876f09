package horizon.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.DUP2;
import static net.bytebuddy.jar.asm.Opcodes.DUP2_X1;
import static net.bytebuddy.jar.asm.Opcodes.DUP2_X2;
import static net.bytebuddy.jar.asm.Opcodes.DUP_X2;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.POP;
import static net.bytebuddy.jar.asm.Opcodes.POP2;

import java.lang.reflect.Method;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Instruction sequences that several changes need. */
public final class Emit {
  private static final int[][] COPY_FROM_BENEATH = {
    {DUP}, // r -> r r
    {DUP2, POP}, // r a -> r a r a -> r a r
    {DUP2_X1, POP2, DUP_X2}, // r a b -> a b r a b -> a b r -> r a b r
    {DUP2_X2, POP2, DUP2_X2, POP}, // r a b c -> b c r a b c -> b c r a -> r a b c r a -> r a b c r
  };

  /** By {@link Type#getSort}. */
  private static final String[] BOXES = {
    "java/lang/Void",
    "java/lang/Boolean",
    "java/lang/Character",
    "java/lang/Byte",
    "java/lang/Short",
    "java/lang/Integer",
    "java/lang/Float",
    "java/lang/Long",
    "java/lang/Double"
  };

  private Emit() {}

  /** Returns once the running event, if there is one, is the oldest. The stack is unchanged. */
  public static void awaitTurn(MethodVisitor code) {
    code.visitMethodInsn(INVOKESTATIC, "horizon/engine/Lanes", "awaitTurn", "()V", false);
  }

  /** Calls the static method of {@code hooks} that has this name, and is the only one that does. */
  public static void call(MethodVisitor code, Class<?> hooks, String name) {
    for (Method method : hooks.getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        code.visitMethodInsn(
            INVOKESTATIC,
            Type.getInternalName(hooks),
            name,
            Type.getMethodDescriptor(method),
            false);
        return;
      }
    }
    throw new IllegalArgumentException(hooks + " has no method " + name);
  }

  /** The body of a static method that passes its arguments to a method reference's target. */
  public static void forward(MethodVisitor code, Handle target, String descriptor) {
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.visitTypeInsn(Opcodes.NEW, target.getOwner());
      code.visitInsn(DUP);
    }
    loadArguments(code, descriptor, 0);
    code.visitMethodInsn(
        MethodBodies.opcodeOf(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
  }

  /** Pushes a method's own arguments, the first of which is in this slot. */
  public static void loadArguments(MethodVisitor code, String descriptor, int firstSlot) {
    int slot = firstSlot;
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
      slot += parameter.getSize();
    }
  }

  /** Makes the value on top of the stack an object, if it is not one. */
  public static void box(MethodVisitor code, Type type) {
    if (type.getSort() < Type.ARRAY) {
      String box = BOXES[type.getSort()];
      code.visitMethodInsn(INVOKESTATIC, box, "valueOf", "(" + type + ")L" + box + ";", false);
    }
  }

  /** Makes the object on top of the stack a value of this type. */
  public static void unbox(MethodVisitor code, Type type) {
    boolean primitive = type.getSort() < Type.ARRAY;
    code.visitTypeInsn(
        Opcodes.CHECKCAST, primitive ? BOXES[type.getSort()] : type.getInternalName());
    if (primitive) {
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL,
          BOXES[type.getSort()],
          type.getClassName() + "Value",
          "()" + type,
          false);
    }
  }

  /** Copies to the top of the stack the reference that lies beneath 0 to 3 slots. */
  public static void copyFromBeneath(MethodVisitor code, int slots) {
    for (int opcode : COPY_FROM_BENEATH[slots]) {
      code.visitInsn(opcode);
    }
  }
}
