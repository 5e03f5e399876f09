package horizon.adapter.jist.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ASM9;

import horizon.adapter.jist.fast.Reflection;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.KnownCode;
import horizon.bytecode.Replacements;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;

/**
 * Puts {@link Reflection} into the running of each event, and into the test that each call of a
 * proxy entity begins with.
 */
final class ReflectionChange extends Rewrite.Change {
  private static final String METHOD = "java/lang/reflect/Method";
  private static final String TEST = "isBlockingRuntimeProxy";
  private static final KnownCode KNOWN =
      new KnownCode(0x71ae510fc1fbc7b9L, 0x7bfbb34e32f0bd54L).with(Names.REWRITER, TEST);

  private ReflectionChange() {}

  static void plan(ClassFile loaded, Rewrite rewrite) {
    boolean calls = loaded.name().equals(Names.CONTROLLER) || loaded.name().equals(Names.REWRITER);
    if (calls && KNOWN.isSeenBy(loaded)) {
      rewrite.add(new ReflectionChange());
      Replacements.note("reflection");
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, generics, thrown);
    return new MethodVisitor(ASM9, next) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String called, String type, boolean isInterface) {
        switch (name + " " + called) {
          // method -> method marker -> blocks
          case TEST + " getExceptionTypes" -> {}
          case TEST + " contains" -> Emit.call(next, Reflection.class, "isBlocking");
          default -> {
            if (name.equals("processEvent") && called.equals("invoke") && owner.equals(METHOD)) {
              Emit.copyFromBeneath(next, 2);
              Emit.call(next, Reflection.class, "invoking");
            }
            super.visitMethodInsn(opcode, owner, called, type, isInterface);
          }
        }
      }
    };
  }
}
