package horizon.adapter.jist.rewrite;

import horizon.bytecode.ClassFile;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.KnownCode;
import horizon.bytecode.Replacements;
import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Skips the text of its whole routing table that SWANS's AODV builds at every route request, and
 * gives to methods that are empty unless it is compiled for debugging.
 */
final class AodvChange extends EntryHooks {
  private static final String AODV = "jist/swans/route/RouteAodv";
  private static final String TABLE = AODV + "$RouteTable";

  private static final KnownCode KNOWN =
      new KnownCode(
              0x6d0913cf93b319c0L,
              0x8bc1c9e242ea7092L,
              0x13ab31769cb6cc41L,
              0x345b7540bcf841ceL,
              0xac3bbf20d6e705b1L)
          .with(TABLE, "printTable")
          .with(AODV, "printDebug printlnDebug_plain");

  private AodvChange() {}

  static void plan(ClassFile loaded, Rewrite rewrite) {
    if (loaded.name().equals(TABLE) && KNOWN.isSeenBy(loaded)) {
      if (loaded.version() > Opcodes.V1_6) {
        rewrite.computeFrames();
      }
      rewrite.add(new AodvChange());
      Replacements.note("aodv-debug-text");
    }
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    if (method.name().equals("printTable")) {
      code.visitInsn(Opcodes.RETURN);
    }
  }
}
