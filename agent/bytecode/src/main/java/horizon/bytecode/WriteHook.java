package horizon.bytecode;

import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Precedes each write to a field with a call of a hook, which takes the object, or null. */
public record WriteHook(String declarer, String field, Class<?> hooks, String hook) {

  /** Adds the change if the class uses the field. */
  public void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    for (Reference use : loaded.references()) {
      if (isField(use, classes)) {
        rewrite.add(new Change(classes));
        return;
      }
    }
  }

  private boolean isField(Reference use, Hierarchy classes) {
    return use.name().equals(field) && use.isField() && declarer.equals(classes.declarer(use));
  }

  private final class Change extends Rewrite.Change {
    private final Hierarchy classes;

    Change(Hierarchy classes) {
      this.classes = classes;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String method, String methodDescriptor, String generics, String[] thrown) {
      return new MethodVisitor(
          Opcodes.ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
          if (opcode == Opcodes.PUTFIELD
              && isField(new Reference(owner, name, descriptor), classes)) {
            // object value -> object value object -> object value
            Emit.copyFromBeneath(mv, Type.getType(descriptor).getSize());
            Emit.call(mv, hooks, hook);
          }
          super.visitFieldInsn(opcode, owner, name, descriptor);
        }
      };
    }
  }
}
