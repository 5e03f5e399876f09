package horizon.adapter.desmoj.rewrite;

import static horizon.adapter.desmoj.rewrite.Names.STRAND;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;

import horizon.adapter.desmoj.Handover;
import horizon.bytecode.Emit;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;

/** Tells {@link Handover} of each park and unpark in {@code SimProcess}. */
final class HandoverChange extends Rewrite.Change {
  /** strand -> strand underlying */
  static void pushUnderlying(MethodVisitor code) {
    code.visitInsn(DUP);
    code.visitMethodInsn(INVOKEVIRTUAL, STRAND, "getUnderlying", "()Ljava/lang/Object;", false);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        String call = owner.equals(STRAND) ? name + descriptor : "";
        boolean both = call.equals("parkAndUnpark(" + Names.a(STRAND) + ")V");
        if (both || call.equals("unpark()V")) {
          pushUnderlying(mv);
          Emit.call(mv, Handover.class, "waking");
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        if (both || call.equals("park()V")) {
          Emit.call(mv, Handover.class, "parked");
        }
      }
    };
  }
}
