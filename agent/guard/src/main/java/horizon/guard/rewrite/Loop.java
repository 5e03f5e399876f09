package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The instructions from a backward jump's target to the last jump there. */
final class Loop {
  final List<AbstractInsnNode> backJumps = new ArrayList<>();

  private final MethodNode method;
  private final LabelNode head;
  private final int from;
  private int to;
  private boolean isInnermost = true;

  private Loop(MethodNode method, LabelNode head) {
    this.method = method;
    this.head = head;
    from = method.instructions.indexOf(head);
  }

  static List<Loop> allOf(MethodNode method) {
    Map<LabelNode, Loop> byHead = new LinkedHashMap<>();
    for (AbstractInsnNode insn : method.instructions) {
      for (LabelNode target : targetsOf(insn)) {
        int index = method.instructions.indexOf(insn);
        if (method.instructions.indexOf(target) < index) {
          byHead.putIfAbsent(target, new Loop(method, target));
          Loop loop = Objects.requireNonNull(byHead.get(target));
          loop.backJumps.add(insn);
          loop.to = index;
        }
      }
    }
    List<Loop> loops = new ArrayList<>(byHead.values());
    for (Loop loop : loops) {
      for (Loop other : loops) {
        loop.isInnermost &= other == loop || other.to < loop.from || other.to > loop.to;
      }
    }
    return loops;
  }

  static List<LabelNode> targetsOf(AbstractInsnNode insn) {
    List<LabelNode> targets = new ArrayList<>();
    if (insn instanceof JumpInsnNode jump) {
      targets.add(jump.label);
    } else if (insn instanceof TableSwitchInsnNode table) {
      targets.addAll(table.labels);
      targets.add(table.dflt);
    } else if (insn instanceof LookupSwitchInsnNode lookup) {
      targets.addAll(lookup.labels);
      targets.add(lookup.dflt);
    }
    return targets;
  }

  List<AbstractInsnNode> body() {
    return Arrays.asList(method.instructions.toArray()).subList(from, to + 1);
  }

  boolean contains(AbstractInsnNode insn) {
    int index = method.instructions.indexOf(insn);
    return index >= from && index <= to;
  }

  /**
   * What code that is to run once before it must precede; null if there is no such place, or it has
   * loops inside.
   */
  @Nullable AbstractInsnNode entry() {
    AbstractInsnNode previous = head.getPrevious();
    // Some compilers enter a loop by a jump to its test, at the end.
    boolean jumpsIn =
        previous instanceof JumpInsnNode jump && jump.getOpcode() == GOTO && contains(jump.label);
    for (AbstractInsnNode insn : method.instructions) {
      for (LabelNode target :
          contains(insn) || (jumpsIn && insn == previous)
              ? List.<LabelNode>of()
              : targetsOf(insn)) {
        if (contains(target)) {
          return null;
        }
      }
    }
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (contains(block.handler) && !(contains(block.start) && contains(block.end))) {
        return null;
      }
    }
    return !isInnermost ? null : jumpsIn ? previous : head;
  }

  boolean assigns(int slot) {
    for (AbstractInsnNode insn : body()) {
      if (assigns(insn, slot)) {
        return true;
      }
    }
    return false;
  }

  private static boolean assigns(AbstractInsnNode insn, int slot) {
    return (insn instanceof IincInsnNode step && step.var == slot)
        || (insn instanceof VarInsnNode store && store.getOpcode() >= ISTORE && store.var == slot);
  }

  /** Whether some turn that goes on may pass an instruction by. */
  boolean maySkip(AbstractInsnNode insn) {
    int index = method.instructions.indexOf(insn);
    for (AbstractInsnNode earlier : body().subList(0, index - from)) {
      for (LabelNode target : targetsOf(earlier)) {
        if (contains(target) && (target == head || method.instructions.indexOf(target) > index)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether it is {@code for (; i < n; i++)} with no call, allocation or loop inside. Such a loop
   * ends within seconds whatever it reads, and a poll would keep the JIT compiler from unrolling
   * it.
   */
  boolean isCounted() {
    AbstractInsnNode last = backJumps.get(0);
    if (!isInnermost
        || backJumps.size() > 1
        || last.getOpcode() != GOTO
        || !(last.getPrevious() instanceof IincInsnNode step)
        || step.incr != 1) {
      return false;
    }
    List<AbstractInsnNode> code = new ArrayList<>();
    for (AbstractInsnNode insn : body()) {
      int opcode = insn.getOpcode();
      boolean allocates =
          opcode == NEW
              || opcode == NEWARRAY
              || opcode == ANEWARRAY
              || insn instanceof MultiANewArrayInsnNode;
      if (allocates
          || insn instanceof InvokeDynamicInsnNode
          || (insn instanceof MethodInsnNode call && !isArithmetic(call))
          || (insn != step && assigns(insn, step.var))) {
        return false;
      }
      if (opcode >= 0) {
        code.add(insn);
      }
    }
    for (AbstractInsnNode insn : code) {
      if (insn instanceof JumpInsnNode test) {
        return test.getOpcode() == IF_ICMPGE
            && !contains(test.label)
            && code.get(0) instanceof VarInsnNode counter
            && counter.var == step.var
            && isOnlyCompared(code, test);
      }
    }
    return false;
  }

  /**
   * Whether the test's left side is the counter itself, with nothing but loads and lengths after
   * it.
   */
  private static boolean isOnlyCompared(List<AbstractInsnNode> code, AbstractInsnNode test) {
    int pushed = 0;
    for (AbstractInsnNode insn : code.subList(1, code.indexOf(test))) {
      int opcode = insn.getOpcode();
      if (opcode <= ALOAD || opcode == GETSTATIC) {
        pushed++;
      } else if (opcode == Opcodes.IADD || opcode == Opcodes.ISUB || opcode == AALOAD) {
        pushed--;
      } else if (opcode != GETFIELD && opcode != Opcodes.ARRAYLENGTH) {
        return false;
      }
      if (pushed < 1) {
        return false;
      }
    }
    return pushed == 1;
  }

  /** A call that takes a few nanoseconds, and touches no memory. */
  private static boolean isArithmetic(MethodInsnNode call) {
    return call.owner.equals("java/lang/Math")
        && Set.of("min", "max", "abs", "sqrt", "fma").contains(call.name);
  }
}
