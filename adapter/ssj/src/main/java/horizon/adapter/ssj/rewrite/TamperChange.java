package horizon.adapter.ssj.rewrite;

import horizon.adapter.ssj.TamperHooks;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import horizon.bytecode.WriteHook;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Tells {@link TamperHooks} where a class of the model's writes what the event list sorts by. */
final class TamperChange extends Rewrite.Change {
  private static final WriteHook TIME =
      new WriteHook(Names.EVENT, "eventTime", TamperHooks.class, "settingTime");
  private static final String TIE_BREAK = "setRa";

  private final Hierarchy classes;

  private TamperChange(Hierarchy classes) {
    this.classes = classes;
  }

  /** It must precede the {@link FieldChange}, which replaces the writes. */
  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    TIME.plan(loaded, classes, rewrite);
    for (Reference use : loaded.references()) {
      if (setsTieBreak(use, classes)) {
        rewrite.add(new TamperChange(classes));
        return;
      }
    }
  }

  private static boolean setsTieBreak(Reference use, Hierarchy classes) {
    return use.name().equals(TIE_BREAK) && Names.EVENT.equals(classes.declarer(use));
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        Opcodes.ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (setsTieBreak(new Reference(owner, name, descriptor), classes)) {
          Emit.call(mv, TamperHooks.class, "settingTieBreak");
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    };
  }
}
