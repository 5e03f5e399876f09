package horizon.bytecode;

import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes a class use a stand-in wherever its fields and code name another class. The stand-in must
 * have each member that is used, with the same descriptor.
 */
public final class TypeSwap extends Rewrite.Change {
  private final String replaced;
  private final String standIn;

  public TypeSwap(String replaced, Class<?> standIn) {
    this.replaced = replaced;
    this.standIn = Type.getInternalName(standIn);
  }

  private String mapped(String nameOrDescriptor) {
    return nameOrDescriptor.replace(replaced, standIn);
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access, String name, String descriptor, String generics, Object value) {
    return super.visitField(access, name, mapped(descriptor), generics, value);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        Opcodes.ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitTypeInsn(int opcode, String type) {
        super.visitTypeInsn(opcode, mapped(type));
      }

      @Override
      public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        super.visitFieldInsn(opcode, owner, name, mapped(descriptor));
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        super.visitMethodInsn(opcode, mapped(owner), name, descriptor, isInterface);
      }

      @Override
      public void visitFrame(
          int type, int localCount, Object[] locals, int stackCount, Object[] stack) {
        super.visitFrame(type, localCount, mappedTypes(locals), stackCount, mappedTypes(stack));
      }
    };
  }

  private Object @Nullable [] mappedTypes(Object @Nullable [] types) {
    Object[] copy = types == null ? null : types.clone();
    for (int i = 0; copy != null && i < copy.length; i++) {
      copy[i] = replaced.equals(copy[i]) ? standIn : copy[i];
    }
    return copy;
  }
}
