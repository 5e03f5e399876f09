package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Which instruction has made each operand of a method's instructions. */
final class Sources {
  /** By size: a value that may have several makers. Keeping them all would be slow. */
  private static final SourceValue[] SEVERAL = {
    new SourceValue(0), new SourceValue(1), new SourceValue(2)
  };

  private final IdentityHashMap<AbstractInsnNode, Frame<SourceValue>> frames =
      new IdentityHashMap<>();
  private final boolean keepsThis;

  Sources(String owner, MethodNode method) throws AnalyzerException {
    Frame<SourceValue>[] found =
        new Analyzer<>(
                new SourceInterpreter(ASM9) {
                  @Override
                  public SourceValue copyOperation(AbstractInsnNode insn, SourceValue value) {
                    // A copy on the stack is the same value.
                    if (!(insn instanceof VarInsnNode)) {
                      return value;
                    }
                    return insn.getOpcode() >= ISTORE
                        ? SEVERAL[value.size]
                        : super.copyOperation(insn, value);
                  }

                  @Override
                  public SourceValue merge(SourceValue one, SourceValue other) {
                    return one.equals(other) ? one : SEVERAL[Math.min(one.size, other.size)];
                  }
                })
            .analyze(owner, method);
    boolean keeps = (method.access & ACC_STATIC) == 0;
    int index = 0;
    for (AbstractInsnNode insn : method.instructions) {
      if (found[index] != null) {
        frames.put(insn, found[index]);
      }
      keeps &=
          !(insn instanceof VarInsnNode store && store.getOpcode() >= ISTORE && store.var == 0);
      index++;
    }
    keepsThis = keeps;
  }

  boolean isReachable(AbstractInsnNode insn) {
    return frames.containsKey(insn);
  }

  /** The maker of the operand with {@code depth} others above it; null if it may have several. */
  @Nullable AbstractInsnNode of(AbstractInsnNode insn, int depth) {
    Frame<SourceValue> frame = frames.get(insn);
    if (frame == null || depth >= frame.getStackSize()) {
      return null;
    }
    SourceValue value = frame.getStack(frame.getStackSize() - 1 - depth);
    return value.insns.size() == 1 ? value.insns.iterator().next() : null;
  }

  boolean isThis(@Nullable AbstractInsnNode source) {
    return keepsThis
        && source instanceof VarInsnNode load
        && load.getOpcode() == ALOAD
        && load.var == 0;
  }
}
