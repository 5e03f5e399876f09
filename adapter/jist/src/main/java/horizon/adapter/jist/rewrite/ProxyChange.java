package horizon.adapter.jist.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ASM9;

import horizon.adapter.jist.fast.ProxyCalls;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.KnownCode;
import horizon.bytecode.Replacements;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;

/** Puts {@link ProxyCalls} into the test that each call of a proxy entity begins with. */
final class ProxyChange extends Rewrite.Change {
  private static final String TEST = "isBlockingRuntimeProxy";
  private static final KnownCode KNOWN = new KnownCode(0x71ae510fc1fbc7b9L, 0x7bfbb34e32f0bd54L).with(Names.REWRITER, TEST);

  private ProxyChange() {}

  static void plan(ClassFile loaded, Rewrite rewrite) {
    if (loaded.name().equals(Names.REWRITER) && KNOWN.isSeenBy(loaded)) {
      rewrite.add(new ProxyChange());
      Replacements.note("proxy-calls");
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, generics, thrown);
    return !name.equals(TEST)
        ? next
        : new MethodVisitor(ASM9, next) {
          @Override
          public void visitMethodInsn(
              int opcode, String owner, String called, String type, boolean isInterface) {
            // method -> method marker -> blocks
            if (called.equals("contains")) {
              Emit.call(next, ProxyCalls.class, "isBlocking");
            } else if (!called.equals("getExceptionTypes")) {
              super.visitMethodInsn(opcode, owner, called, type, isInterface);
            }
          }
        };
  }
}
