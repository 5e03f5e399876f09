package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Moves an innermost loop's claims in front of it, so that the loop runs as it would without the
 * guard. A claim lasts until its event ends, so making one early is always safe.
 */
final class Hoisting {
  private final String className;
  private final Loop loop;
  private final Sources sources;
  private final Targets targets;
  private final Sites sites;
  private final boolean inConstructor;
  private final Set<String> claimed = new HashSet<>();

  /** The fields and rows whose reading is claimed. */
  private final Set<String> read = new HashSet<>();

  /** Whether the loop calls code that could change any field or row. */
  private boolean callsOut;

  private boolean storesRows;
  private final Set<String> storedFields = new HashSet<>();

  Hoisting(
      String className,
      Loop loop,
      Sources sources,
      Targets targets,
      Sites sites,
      boolean inConstructor) {
    this.className = className;
    this.loop = loop;
    this.sources = sources;
    this.targets = targets;
    this.sites = sites;
    this.inConstructor = inConstructor;
    for (AbstractInsnNode insn : loop.body()) {
      int opcode = insn.getOpcode();
      callsOut |=
          insn instanceof InvokeDynamicInsnNode
              || opcode == NEW
              || (insn instanceof MethodInsnNode call && !call.owner.endsWith("Math"));
      callsOut |= insn instanceof MethodInsnNode call && !call.owner.startsWith("java/lang/");
      // Another class's initializer is such code too.
      callsOut |=
          insn instanceof FieldInsnNode field
              && (opcode == GETSTATIC || opcode == PUTSTATIC)
              && !targets.isDeclaredBy(className, field);
      storesRows |= opcode == AASTORE;
      if (opcode == PUTFIELD || opcode == PUTSTATIC) {
        storedFields.add(((FieldInsnNode) insn).name);
      }
    }
  }

  /**
   * Adds the claims to {@code code}, and the instructions that need no hook then to {@code
   * hoisted}.
   */
  void plan(Code code, Set<AbstractInsnNode> hoisted) {
    for (AbstractInsnNode insn : loop.body()) {
      if (sources.isReachable(insn) && hoist(insn, code)) {
        hoisted.add(insn);
      }
    }
  }

  private boolean hoist(AbstractInsnNode insn, Code code) {
    int opcode = insn.getOpcode();
    boolean storesElement = opcode >= IASTORE && opcode <= SASTORE;
    if (storesElement || (opcode >= IALOAD && opcode <= SALOAD)) {
      int depth = storesElement ? 2 : 1;
      if (isFixedIndex(sources.of(insn, depth - 1))) {
        // One element, which may be this unit's own in a shared array. A row is claimed with its
        // users.
        return opcode == AALOAD && !loop.maySkip(insn) && claim(insn, "row", code, null, 0);
      }
      // A write that may not happen would make conflicts that the model does not have.
      return !(storesElement && loop.maySkip(insn))
          && claim(
              sources.of(insn, depth),
              storesElement ? "writeArray" : "readArray",
              code,
              storesElement ? "writeArray" : "readArray",
              sites.nextFor(sources.of(insn, depth)));
    }
    if ((opcode != GETFIELD && opcode != PUTFIELD) || inConstructor || loop.maySkip(insn)) {
      return false;
    }
    int id = targets.idOf((FieldInsnNode) insn);
    String hook = opcode == PUTFIELD ? "write" : "read";
    return id >= 0
        && claim(sources.of(insn, opcode == PUTFIELD ? 1 : 0), hook + id, code, hook, id);
  }

  /**
   * Evaluates an operand before the loop and gives it to a hook, unless it may change from turn to
   * turn.
   */
  private boolean claim(
      @Nullable AbstractInsnNode operand,
      String purpose,
      Code code,
      @Nullable String hook,
      int number) {
    String name = nameOf(operand);
    if (name == null || operand == null) {
      return false;
    }
    if (claimed.add(purpose + " " + name)) {
      evaluate(operand, code);
      if (hook == null) {
        code.op(POP);
      } else {
        code.hook(hook, number);
      }
    }
    return true;
  }

  private boolean isFixedIndex(@Nullable AbstractInsnNode index) {
    return index != null && (index.getOpcode() == GETFIELD || nameOfIndex(index) != null);
  }

  private @Nullable String nameOfIndex(@Nullable AbstractInsnNode index) {
    if (index instanceof VarInsnNode load) {
      return loop.assigns(load.var) || !loop.body().contains(load) ? null : "v" + load.var;
    }
    if (index != null && (index.getOpcode() == Opcodes.IADD || index.getOpcode() == Opcodes.ISUB)) {
      String left = nameOfIndex(sources.of(index, 1));
      String right = nameOfIndex(sources.of(index, 0));
      return left == null || right == null
          ? null
          : "(" + left + " " + index.getOpcode() + " " + right + ")";
    }
    if (index instanceof IntInsnNode constant) {
      return Integer.toString(constant.operand);
    }
    return index != null && index.getOpcode() >= ICONST_0 && index.getOpcode() <= ICONST_5
        ? "c" + index.getOpcode()
        : null;
  }

  /** Tells an operand that is the same in every turn from others; null if it is not one. */
  private @Nullable String nameOf(@Nullable AbstractInsnNode operand) {
    if (operand == null || !loop.body().contains(operand)) {
      return null;
    }
    if (operand instanceof VarInsnNode load) {
      // In a constructor, this may not be built yet.
      return loop.assigns(load.var) || (inConstructor && load.var == 0) ? null : "v" + load.var;
    }
    if (operand instanceof FieldInsnNode field) {
      int id = targets.idOf(field);
      boolean stays =
          !storedFields.contains(field.name) && (targets.isFinal(field) || (id >= 0 && !callsOut));
      if (field.getOpcode() == GETSTATIC) {
        return stays && targets.isDeclaredBy(className, field) ? "." + field.name : null;
      }
      String base = stays ? nameOf(sources.of(field, 0)) : null;
      return base == null ? null : base + "." + field.owner + "." + field.name;
    }
    if (operand.getOpcode() == AALOAD && !callsOut && !storesRows) {
      String rows = nameOf(sources.of(operand, 1));
      String index = nameOfIndex(sources.of(operand, 0));
      return rows == null || index == null ? null : rows + "[" + index + "]";
    }
    return null;
  }

  /**
   * Pushes the value of an operand that has a name, with the claims that reading it takes. It never
   * throws.
   */
  private void evaluate(AbstractInsnNode operand, Code code) {
    if (operand instanceof FieldInsnNode field) {
      evaluateField(field, code, read.add(Objects.requireNonNull(nameOf(field))));
    } else if (operand.getOpcode() == AALOAD) {
      evaluate(Objects.requireNonNull(sources.of(operand, 1)), code);
      evaluate(Objects.requireNonNull(sources.of(operand, 0)), code);
      if (read.add(Objects.requireNonNull(nameOf(operand)))) {
        code.hook("rowOf", sites.nextFor(sources.of(operand, 1)));
      } else {
        code.hook("claimedRowOf");
      }
    } else if (operand.getOpcode() == Opcodes.IADD || operand.getOpcode() == Opcodes.ISUB) {
      evaluate(Objects.requireNonNull(sources.of(operand, 1)), code);
      evaluate(Objects.requireNonNull(sources.of(operand, 0)), code);
      code.op(operand.getOpcode());
    } else {
      code.add(operand.clone(Map.of()));
    }
  }

  private void evaluateField(FieldInsnNode field, Code code, boolean unclaimed) {
    int id = targets.idOf(field);
    AbstractInsnNode base = field.getOpcode() == GETSTATIC ? null : sources.of(field, 0);
    if (base == null) {
      if (id >= 0 && unclaimed) {
        code.type(field.owner).hook("read", id);
      }
      code.add(field.clone(Map.of()));
    } else if (sources.isThis(base)) {
      if (id >= 0 && unclaimed) {
        code.reference(0).hook("read", id);
      }
      code.reference(0).add(field.clone(Map.of()));
    } else {
      evaluate(base, code);
      code.hook("fieldOf", targets.numberOf(field));
    }
  }
}
