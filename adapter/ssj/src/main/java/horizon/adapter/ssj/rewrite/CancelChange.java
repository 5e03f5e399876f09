package horizon.adapter.ssj.rewrite;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import java.util.HashSet;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Marks the calls of {@code cancel()} whose result is dropped: those can be deferred. */
final class CancelChange extends Rewrite.Change {
  private static final int INVOKE_LENGTH = 3;

  private final ClassFile original;
  private final Hierarchy classes;

  /** The places of {@code pop} instructions, which the single rewriting pass meets too late. */
  private final Set<String> pops = new HashSet<>();

  private CancelChange(ClassFile original, Hierarchy classes) {
    this.original = original;
    this.classes = classes;
    original.read(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String method, String descriptor, String generics, String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9) {
              @Override
              public void visitInsn(int opcode) {
                if (opcode == Opcodes.POP) {
                  pops.add(method + descriptor + original.instructionOffset());
                }
              }
            };
          }
        });
  }

  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    for (Reference reference : loaded.references()) {
      if (isCancel(reference, classes)) {
        rewrite.add(new CancelChange(loaded, classes));
        return;
      }
    }
  }

  private static boolean isCancel(Reference call, Hierarchy classes) {
    return call.name().equals("cancel")
        && call.descriptor().equals("()Z")
        && classes.isA(call.owner(), Names.EVENT);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (opcode == Opcodes.INVOKEVIRTUAL
            && isCancel(new Reference(owner, name, descriptor), classes)
            && pops.contains(
                method + methodDescriptor + (original.instructionOffset() + INVOKE_LENGTH))) {
          // event -> event event -> event
          mv.visitInsn(Opcodes.DUP);
          mv.visitMethodInsn(
              Opcodes.INVOKESTATIC,
              Names.EVENT_HOOKS,
              "ignoresResult",
              "(L" + Names.EVENT_BASE + ";)V",
              false);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    };
  }
}
