package horizon.adapter.ssj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.DRETURN;
import static net.bytebuddy.jar.asm.Opcodes.DUP2_X1;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;

import horizon.adapter.ssj.fast.Mrg;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.KnownCode;
import horizon.bytecode.Replacements;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;

/**
 * Makes {@code MRG32k3a.nextValue()} compute with {@link Mrg}. It still reads and writes its own
 * fields, where the guard sees that.
 */
final class MrgChange extends EntryHooks {
  private static final String GENERATOR = Names.SSJ + "rng/MRG32k3a";
  private static final KnownCode KNOWN =
      new KnownCode(0x2077bf8d1b61f835L).with(GENERATOR, "nextValue");

  private MrgChange() {}

  /** It must precede the hooks that are to run first. */
  static void plan(ClassFile loaded, Rewrite rewrite) {
    if (loaded.name().equals(GENERATOR) && KNOWN.isSeenBy(loaded)) {
      rewrite.computeFrames();
      rewrite.add(new MrgChange());
      Replacements.note("random-numbers");
    }
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    if (method.name().equals("nextValue")) {
      advance(code, "first", 0, 1);
      advance(code, "second", 3, 5);
      Emit.call(code, Mrg.class, "combined");
      code.visitInsn(DRETURN);
    }
  }

  /** Shifts a component's three fields, and leaves its new value on the stack. */
  private static void advance(MethodVisitor code, String component, int oldest, int other) {
    code.visitVarInsn(ALOAD, 0);
    read(code, oldest);
    read(code, other);
    Emit.call(code, Mrg.class, component);
    for (int field = oldest; field < oldest + 2; field++) {
      code.visitVarInsn(ALOAD, 0);
      read(code, field + 1);
      code.visitFieldInsn(PUTFIELD, GENERATOR, "Cg" + field, "D");
    }
    // this value -> value this value -> value
    code.visitInsn(DUP2_X1);
    code.visitFieldInsn(PUTFIELD, GENERATOR, "Cg" + (oldest + 2), "D");
  }

  private static void read(MethodVisitor code, int field) {
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, GENERATOR, "Cg" + field, "D");
  }
}
