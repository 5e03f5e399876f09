package horizon.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.DUP2;
import static net.bytebuddy.jar.asm.Opcodes.DUP2_X1;
import static net.bytebuddy.jar.asm.Opcodes.DUP2_X2;
import static net.bytebuddy.jar.asm.Opcodes.DUP_X2;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.POP;
import static net.bytebuddy.jar.asm.Opcodes.POP2;

import net.bytebuddy.jar.asm.MethodVisitor;

/** Instruction sequences that several changes need. */
public final class Emit {
  private static final int[][] COPY_FROM_BENEATH = {
    {DUP}, // r -> r r
    {DUP2, POP}, // r a -> r a r a -> r a r
    {DUP2_X1, POP2, DUP_X2}, // r a b -> a b r a b -> a b r -> r a b r
    {DUP2_X2, POP2, DUP2_X2, POP}, // r a b c -> b c r a b c -> b c r a -> r a b c r a -> r a b c r
  };

  private Emit() {}

  /** Returns once the running event, if there is one, is the oldest. The stack is unchanged. */
  public static void awaitTurn(MethodVisitor code) {
    code.visitMethodInsn(INVOKESTATIC, "horizon/engine/Lanes", "awaitTurn", "()V", false);
  }

  /** Copies to the top of the stack the reference that lies beneath 0 to 3 slots. */
  public static void copyFromBeneath(MethodVisitor code, int slots) {
    for (int opcode : COPY_FROM_BENEATH[slots]) {
      code.visitInsn(opcode);
    }
  }
}
