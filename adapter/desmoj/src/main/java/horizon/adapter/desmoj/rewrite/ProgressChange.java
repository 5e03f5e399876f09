package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import horizon.adapter.desmoj.ProgressHooks;
import horizon.bytecode.Emit;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;

/** Asks {@link ProgressHooks} before {@code proceed()} opens its window. It suits any release. */
final class ProgressChange extends Rewrite.Change {
  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    if (!method.equals("proceed") || !methodDescriptor.equals("()V")) {
      return next;
    }
    return new MethodVisitor(ASM9, next) {
      @Override
      public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        boolean asks =
            opcode == GETFIELD && name.equals("_showProgressBar") && descriptor.equals("Z");
        // experiment -> experiment wanted -> opens
        if (asks) {
          mv.visitInsn(DUP);
        }
        super.visitFieldInsn(opcode, owner, name, descriptor);
        if (asks) {
          Emit.call(mv, ProgressHooks.class, "opensWindow");
        }
      }

      @Override
      public void visitInsn(int opcode) {
        if (opcode == RETURN) {
          Emit.call(mv, ProgressHooks.class, "proceeded");
        }
        super.visitInsn(opcode);
      }
    };
  }
}
