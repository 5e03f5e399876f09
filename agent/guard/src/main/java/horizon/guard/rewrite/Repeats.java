package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.JSR;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Finds the uses of fields that need no claim of their own, because the code before them, with no
 * way in between, has used the same field of the same variable.
 */
final class Repeats {
  private final Set<AbstractInsnNode> covered = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<AbstractInsnNode> forWriting =
      Collections.newSetFromMap(new IdentityHashMap<>());

  // Since the latest way in. A load stands for the first that gave the same object.
  private final Map<Integer, AbstractInsnNode> firstLoads = new HashMap<>();
  private final IdentityHashMap<AbstractInsnNode, Map<String, FieldInsnNode>> claimsByLoad =
      new IdentityHashMap<>();

  /** The reads since the latest call or branch, which a write is sure to follow if it comes now. */
  private final Set<AbstractInsnNode> latestReads =
      Collections.newSetFromMap(new IdentityHashMap<>());

  /** The instructions in {@code hoisted} have no hooks that others could rely on. */
  Repeats(MethodNode method, Sources sources, Set<AbstractInsnNode> hoisted) {
    Set<LabelNode> waysIn = new HashSet<>();
    for (AbstractInsnNode insn : method.instructions) {
      waysIn.addAll(Loop.targetsOf(insn));
    }
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      waysIn.add(block.handler);
    }
    for (AbstractInsnNode insn : method.instructions) {
      int opcode = insn.getOpcode();
      if ((insn instanceof LabelNode label && waysIn.contains(label)) || opcode == JSR) {
        firstLoads.clear();
        claimsByLoad.clear();
      } else if (insn instanceof JumpInsnNode || insn instanceof MethodInsnNode) {
        latestReads.clear();
      } else if (opcode == ASTORE) {
        firstLoads.remove(((VarInsnNode) insn).var);
      } else if (opcode == ALOAD) {
        AbstractInsnNode first = firstLoads.putIfAbsent(((VarInsnNode) insn).var, insn);
        claimsByLoad.put(insn, first == null ? new HashMap<>() : claimsByLoad.get(first));
      } else if ((opcode == GETFIELD || opcode == PUTFIELD) && !hoisted.contains(insn)) {
        Map<String, FieldInsnNode> claims =
            claimsByLoad.get(sources.of(insn, opcode == PUTFIELD ? 1 : 0));
        if (claims != null) {
          use((FieldInsnNode) insn, claims);
        }
      }
    }
  }

  private void use(FieldInsnNode use, Map<String, FieldInsnNode> claims) {
    String field = use.owner + "." + use.name + ":" + use.desc;
    boolean writes = use.getOpcode() == PUTFIELD;
    FieldInsnNode earlier = claims.get(field);
    if (earlier != null && writes && latestReads.contains(earlier)) {
      forWriting.add(earlier);
    }
    if (earlier != null && (!writes || claimsForWriting(earlier))) {
      covered.add(use);
    } else {
      claims.put(field, use);
      latestReads.add(use);
    }
  }

  boolean covers(FieldInsnNode use) {
    return covered.contains(use);
  }

  /** Whether it writes, or reads what is about to be written. */
  boolean claimsForWriting(FieldInsnNode use) {
    return use.getOpcode() == PUTFIELD || forWriting.contains(use);
  }
}
