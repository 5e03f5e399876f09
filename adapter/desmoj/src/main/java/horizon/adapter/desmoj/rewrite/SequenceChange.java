package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ASM9;

import horizon.adapter.desmoj.NoteSequence;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link NoteSequence} in the place of the default event list's tree, in a class that uses
 * that.
 */
final class SequenceChange extends Rewrite.Change {
  private static final String TREE = "org/apache/commons/collections/list/TreeList";
  private static final String SEQUENCE = Type.getInternalName(NoteSequence.class);

  private SequenceChange() {}

  /** It must follow the class's bridge, which uses the field too. */
  static void plan(ClassFile loaded, Rewrite rewrite) {
    for (Reference reference : loaded.references()) {
      if (reference.name().equals("eTreeList") && reference.descriptor().equals(Names.a(TREE))) {
        rewrite.add(new SequenceChange());
        return;
      }
    }
  }

  private static String mapped(String nameOrDescriptor) {
    return nameOrDescriptor.replace(TREE, SEQUENCE);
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
        ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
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

  private static Object @Nullable [] mappedTypes(Object @Nullable [] types) {
    Object[] copy = types == null ? null : types.clone();
    for (int i = 0; copy != null && i < copy.length; i++) {
      copy[i] = TREE.equals(copy[i]) ? SEQUENCE : copy[i];
    }
    return copy;
  }
}
