package horizon.adapter.ssj.rewrite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import horizon.adapter.ssj.fast.TreeHooks;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Tells {@link TreeHooks} of each write to an event's time, of which a tree may have a copy. */
final class RetimeChange extends Rewrite.Change {
  private static final String FIELD = "eventTime";

  private final Hierarchy classes;

  private RetimeChange(Hierarchy classes) {
    this.classes = classes;
  }

  /** It must follow the {@link Accessors}, which write the field too. */
  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    boolean uses = false;
    boolean reflects = false;
    for (Reference use : loaded.references()) {
      uses |= isTime(use, classes);
      reflects |= use.name().equals("getDeclaredField") || use.name().startsWith("findVar");
    }
    if (uses) {
      rewrite.add(new RetimeChange(classes));
    }
    if (reflects && new String(loaded.bytes(), ISO_8859_1).contains(FIELD)) {
      TreeHooks.standDown();
    }
  }

  private static boolean isTime(Reference use, Hierarchy classes) {
    return use.name().equals(FIELD) && use.isField() && Names.EVENT.equals(classes.declarer(use));
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        Opcodes.ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        if (opcode == Opcodes.PUTFIELD && isTime(new Reference(owner, name, descriptor), classes)) {
          // event time -> event time event -> event time
          Emit.copyFromBeneath(mv, 2);
          Emit.call(mv, TreeHooks.class, "retiming");
        }
        super.visitFieldInsn(opcode, owner, name, descriptor);
      }
    };
  }
}
