package horizon.adapter.ssj.rewrite;

import horizon.adapter.ssj.TamperHooks;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Tells {@link TamperHooks} where a class of the model's writes what the event list sorts by. */
final class TamperChange extends Rewrite.Change {
  private static final String TIME = "eventTime";
  private static final String TIE_BREAK = "setRa";

  private final Hierarchy classes;

  private TamperChange(Hierarchy classes) {
    this.classes = classes;
  }

  /** It must precede the {@link FieldChange}, which replaces the writes. */
  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    for (Reference use : loaded.references()) {
      if (is(TIME, use, classes) || is(TIE_BREAK, use, classes)) {
        rewrite.add(new TamperChange(classes));
        return;
      }
    }
  }

  private static boolean is(String member, Reference use, Hierarchy classes) {
    return use.name().equals(member) && Names.EVENT.equals(classes.declarer(use));
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        Opcodes.ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        if (opcode == Opcodes.PUTFIELD
            && is(TIME, new Reference(owner, name, descriptor), classes)) {
          Emit.copyFromBeneath(mv, 2);
          Emit.call(mv, TamperHooks.class, "settingTime");
        }
        super.visitFieldInsn(opcode, owner, name, descriptor);
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (is(TIE_BREAK, new Reference(owner, name, descriptor), classes)) {
          Emit.call(mv, TamperHooks.class, "settingTieBreak");
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    };
  }
}
