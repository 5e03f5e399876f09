package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SALOAD;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Recognizes the statements {@code field += amount}, {@code -=}, {@code ++} and {@code --}. */
final class Increments {
  private Increments() {}

  /**
   * The read whose value goes into this write and nowhere else; null unless the write ends such a
   * statement, and working out the amount runs no other code.
   */
  static @Nullable FieldInsnNode readBefore(FieldInsnNode write, ClassNode type, Sources sources) {
    AbstractInsnNode sum = write.getPrevious();
    boolean isStatic = write.getOpcode() == PUTSTATIC;
    if ((!isStatic && write.getOpcode() != PUTFIELD)
        || !isNumber(write)
        || sum == null
        || sum.getOpcode() < IADD
        || sum.getOpcode() > DSUB
        || !(sources.of(sum, 1) instanceof FieldInsnNode read)
        || read.getOpcode() != (isStatic ? GETSTATIC : GETFIELD)
        || !(read.owner.equals(write.owner)
            && read.name.equals(write.name)
            && read.desc.equals(write.desc))
        || (!isStatic && read.getPrevious().getOpcode() != DUP)) {
      return null;
    }
    for (AbstractInsnNode insn = read.getNext(); insn != sum; insn = insn.getNext()) {
      if (insn == null || !onlyComputes(insn, type)) {
        return null;
      }
    }
    return read;
  }

  static boolean isNumber(FieldInsnNode field) {
    return field.desc.length() == 1 && "IJFD".contains(field.desc);
  }

  static boolean subtracts(FieldInsnNode write) {
    return write.getPrevious().getOpcode() >= ISUB;
  }

  private static boolean onlyComputes(AbstractInsnNode insn, ClassNode type) {
    int opcode = insn.getOpcode();
    if (insn instanceof MethodInsnNode call) {
      return call.owner.equals("java/lang/Math");
    }
    if (insn instanceof FieldInsnNode field) {
      // Another class's initializer could change the field.
      return opcode == GETFIELD || (opcode == GETSTATIC && isOwn(field, type));
    }
    return (opcode <= SALOAD && !(insn instanceof FrameNode))
        || (opcode >= IADD && opcode <= I2S && opcode != IINC)
        || opcode == ARRAYLENGTH;
  }

  /** The compiler names an interface's field by the class that inherits it, too. */
  private static boolean isOwn(FieldInsnNode field, ClassNode type) {
    for (FieldNode own : type.fields) {
      if (field.owner.equals(type.name)
          && own.name.equals(field.name)
          && own.desc.equals(field.desc)) {
        return true;
      }
    }
    return false;
  }
}
