package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.FASTORE;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;
import static org.objectweb.asm.Type.INT_TYPE;

import horizon.guard.track.Hooks;
import horizon.guard.track.Tracker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Puts the hooks into one method. */
final class MethodRewrite {
  private static final Type OBJECT = Type.getObjectType("java/lang/Object");

  private final ClassNode type;
  private final MethodNode method;
  private final Targets targets;
  private final ClassRewrite.Scope scope;
  private final Sources sources;
  private final Sites sites;

  /** The first beyond the method's own variables. It counts the turns of loops that may not end. */
  private final int turnsSlot;

  private boolean countsTurns;

  /** The next. Those after it hold operands for a moment. */
  private final int trackerSlot;

  private final IdentityHashMap<AbstractInsnNode, Code> before = new IdentityHashMap<>();
  private final IdentityHashMap<AbstractInsnNode, Code> after = new IdentityHashMap<>();
  private final List<AbstractInsnNode> replaced = new ArrayList<>();
  private boolean mayRecur;

  /** Whether a constructor has got to a call that may have given its object to other code. */
  private boolean hasCalledOut;

  MethodRewrite(ClassNode type, MethodNode method, Targets targets, ClassRewrite.Scope scope)
      throws AnalyzerException {
    this.type = type;
    this.method = method;
    this.targets = targets;
    this.scope = scope;
    sources = new Sources(type.name, method);
    sites = new Sites((type.name + method.name).hashCode(), scope.isHosts(type.name));
    turnsSlot = method.maxLocals;
    trackerSlot = turnsSlot + 1;
  }

  /** All is planned on the original code, and then inserted. */
  void apply() {
    // The instructions that need no hook of their own.
    Set<AbstractInsnNode> settled = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Loop> loops = Loop.allOf(method);
    for (Loop loop : loops) {
      if (!loop.isCounted()) {
        for (AbstractInsnNode jump : loop.backJumps) {
          planPoll(jump);
        }
      }
      AbstractInsnNode entry = loop.entry();
      if (entry != null) {
        new Hoisting(type.name, loop, sources, targets, sites, isConstructor())
            .plan(before(entry), settled);
      }
    }
    for (AbstractInsnNode insn : method.instructions) {
      if (insn instanceof FieldInsnNode write) {
        FieldInsnNode read = Increments.readBefore(write, type, sources);
        if (read != null && maySum(write, loops)) {
          planIncrement(read, write);
          settled.add(read);
          settled.add(write);
        }
      }
    }
    // In a loop, a later call precedes an earlier instruction too.
    hasCalledOut = !loops.isEmpty();
    Repeats repeats = new Repeats(method, sources, settled);
    for (AbstractInsnNode insn : method.instructions) {
      if (sources.isReachable(insn) && !settled.contains(insn)) {
        plan(insn, repeats);
      }
    }
    insert();
  }

  private boolean isConstructor() {
    return method.name.equals("<init>");
  }

  /** In a loop one claim costs less than many recorded additions. */
  private boolean maySum(FieldInsnNode write, List<Loop> loops) {
    for (Loop loop : loops) {
      if (loop.contains(write)) {
        return false;
      }
    }
    return !isConstructor() && targets.maySum(write);
  }

  /**
   * The read stays, for the exception or the initializer that it may cause. A hook does the rest.
   */
  private void planIncrement(FieldInsnNode read, FieldInsnNode write) {
    Type value = Type.getType(write.desc);
    // [object] old -> target
    after(read).op(value.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    if (read.getOpcode() == GETSTATIC) {
      planInitialization(read, read.owner, read.name + ":" + read.desc);
      after(read).type(read.owner);
    }
    if (Increments.subtracts(write)) {
      before(write).op(value.getOpcode(Opcodes.INEG));
    }
    before(write).hook("add" + write.desc, targets.idOf(write));
    replaced.add(write.getPrevious());
    replaced.add(write);
  }

  private void plan(AbstractInsnNode insn, Repeats repeats) {
    int opcode = insn.getOpcode();
    if (insn instanceof FieldInsnNode field) {
      planField(field, repeats);
    } else if (opcode >= IALOAD && opcode <= SALOAD) {
      // array index -> array index array index -> array index
      before(insn).op(DUP2).hook("readElement", sites.nextFor(sources.of(insn, 1)));
    } else if (opcode >= IASTORE && opcode <= SASTORE) {
      Type value = elementOf(opcode);
      before(insn)
          .store(value, trackerSlot + 1)
          .op(DUP2)
          .hook("writeElement", sites.nextFor(sources.of(insn, 2)))
          .load(value, trackerSlot + 1);
    } else if (insn instanceof MethodInsnNode call) {
      hasCalledOut |= !(call.owner.equals(OBJECT.getInternalName()) && call.name.equals("<init>"));
      mayRecur |=
          new CallRewrite(type, targets, sources, sites, before(insn), after(insn), trackerSlot + 1)
              .plan(call, isConstructor());
    } else if (insn instanceof InvokeDynamicInsnNode call) {
      hasCalledOut = true;
      new CallRewrite(type, targets, sources, sites, before(insn), after(insn), trackerSlot + 1)
          .plan(call);
    } else if (opcode == MONITORENTER) {
      scope.sawMonitor();
      before(insn).op(DUP).tracker().hook("locking");
    } else if (opcode == NEW) {
      planInitialization(insn, ((TypeInsnNode) insn).desc, null);
    } else if (opcode == NEWARRAY || opcode == ANEWARRAY) {
      before(insn).op(DUP).tracker().hook("allocating");
      after(insn).op(DUP).tracker().hook("created");
    } else if (insn instanceof MultiANewArrayInsnNode array) {
      planMatrix(array);
    }
  }

  private void planMatrix(MultiANewArrayInsnNode array) {
    // ... rows columns -> ... rows columns size. Further dimensions only make it larger.
    Code code = array.dims == 1 ? before(array).op(DUP) : before(array).op(DUP2).op(Opcodes.IMUL);
    code.tracker().hook("allocating");
    after(array).op(DUP).tracker().hook("created");
  }

  private static Type elementOf(int store) {
    return switch (store) {
      case LASTORE -> Type.LONG_TYPE;
      case FASTORE -> Type.FLOAT_TYPE;
      case DASTORE -> Type.DOUBLE_TYPE;
      case AASTORE -> OBJECT;
      default -> Type.INT_TYPE;
    };
  }

  private void planField(FieldInsnNode field, Repeats repeats) {
    int opcode = field.getOpcode();
    boolean isStatic = opcode == GETSTATIC || opcode == PUTSTATIC;
    boolean writes = opcode == PUTFIELD || opcode == PUTSTATIC;
    if (isStatic) {
      planInitialization(field, field.owner, field.name + ":" + field.desc);
    } else if (isConstructor() && sources.isThis(sources.of(field, writes ? 1 : 0))) {
      if (hasCalledOut && targets.maySum(field)) {
        before(field).hook("building", targets.idOf(field));
      }
      return;
    }
    int id = targets.idOf(field);
    if (id == Targets.NEVER_CHANGES || repeats.covers(field)) {
      return;
    }
    Code code = before(field);
    if (id == Targets.UNKNOWN) {
      code.tracker().hook("unknown");
    } else if (isStatic) {
      code.type(field.owner).hook(writes ? "write" : "read", id);
    } else if (writes) {
      // object value -> object object -> object value
      Type value = Type.getType(field.desc);
      code.store(value, trackerSlot + 1).op(DUP).hook("write", id).load(value, trackerSlot + 1);
    } else {
      code.op(DUP).hook(repeats.claimsForWriting(field) ? "write" : "read", id);
    }
  }

  private void planInitialization(AbstractInsnNode use, String owner, @Nullable String member) {
    int id = targets.initializedBy(type.name, owner, member);
    if (id != Targets.NEVER_CHANGES) {
      before(use).type(owner).hook("using", id);
    }
  }

  private Code before(AbstractInsnNode insn) {
    return codeFor(before, insn);
  }

  private Code after(AbstractInsnNode insn) {
    return codeFor(after, insn);
  }

  /**
   * A call on a loop's only way back makes the JIT compiler keep the loop's variables in memory. So
   * where it can, the loop gets a second way, with no call, for all turns but one in many.
   */
  private void planPoll(AbstractInsnNode backJump) {
    if (backJump instanceof JumpInsnNode jump && jump.getOpcode() == Opcodes.GOTO) {
      countsTurns = true;
      Code code = before(jump);
      code.add(new IincInsnNode(turnsSlot, 1));
      code.load(INT_TYPE, turnsSlot).number(Hooks.TURNS_PER_POLL - 1).op(Opcodes.IAND);
      code.add(new JumpInsnNode(Opcodes.IFNE, jump.label));
      code.tracker().hook("pollAfterTurns");
    } else {
      before(backJump).tracker().hook("poll");
    }
  }

  private Code codeFor(IdentityHashMap<AbstractInsnNode, Code> planned, AbstractInsnNode insn) {
    Code code = planned.get(insn);
    if (code == null) {
      code = new Code(trackerSlot);
      planned.put(insn, code);
    }
    return code;
  }

  private void insert() {
    boolean isSynchronized = (method.access & ACC_SYNCHRONIZED) != 0;
    int size = method.instructions.size();
    IdentityHashMap<LabelNode, LabelNode> moved = new IdentityHashMap<>();
    for (AbstractInsnNode insn : method.instructions.toArray()) {
      Code code = before.get(insn);
      if (code != null && code.size() > 0) {
        if (insn.getOpcode() == NEW) {
          keepLabelAt(insn, code, moved);
        }
        method.instructions.insertBefore(insn, code);
      }
      if (after.containsKey(insn)) {
        method.instructions.insert(insn, after.get(insn));
      }
    }
    if (method.instructions.size() == size && !mayRecur && !isSynchronized) {
      return;
    }
    for (AbstractInsnNode insn : replaced) {
      method.instructions.remove(insn);
    }
    Code entry = new Code(trackerSlot).hook("tracker").store(OBJECT, trackerSlot);
    if (countsTurns) {
      entry.number(0).store(INT_TYPE, turnsSlot);
    }
    if (isSynchronized) {
      scope.sawMonitor();
      ((method.access & ACC_STATIC) != 0 ? entry.type(type.name) : entry.reference(0))
          .tracker()
          .hook("locking");
    }
    if (mayRecur) {
      entry.tracker().hook("poll");
    }
    method.instructions.insert(entry);
    for (AbstractInsnNode insn : method.instructions) {
      if (insn instanceof FrameNode frame) {
        extend(frame, moved);
      }
    }
  }

  /**
   * Frames name an object that is not built yet by the label of its {@code new}, so that needs a
   * new one.
   */
  private static void keepLabelAt(
      AbstractInsnNode creation, Code inserted, IdentityHashMap<LabelNode, LabelNode> moved) {
    LabelNode label = new LabelNode();
    inserted.add(label);
    for (AbstractInsnNode node = creation.getPrevious();
        node != null && node.getOpcode() < 0;
        node = node.getPrevious()) {
      if (node instanceof LabelNode old) {
        moved.put(old, label);
      }
    }
  }

  private void extend(FrameNode frame, IdentityHashMap<LabelNode, LabelNode> moved) {
    frame.local = relabelled(frame.local, moved);
    frame.stack = relabelled(frame.stack, moved);
    int slots = 0;
    for (Object local : frame.local) {
      slots += Opcodes.LONG.equals(local) || Opcodes.DOUBLE.equals(local) ? 2 : 1;
    }
    frame.local.addAll(Collections.nCopies(turnsSlot - slots, Opcodes.TOP));
    frame.local.add(countsTurns ? Opcodes.INTEGER : Opcodes.TOP);
    frame.local.add(Type.getInternalName(Tracker.class));
  }

  private static List<Object> relabelled(
      List<Object> types, IdentityHashMap<LabelNode, LabelNode> moved) {
    List<Object> copy = new ArrayList<>();
    for (Object each : types) {
      copy.add(each instanceof LabelNode label ? moved.getOrDefault(label, label) : each);
    }
    return copy;
  }
}
