package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import horizon.bytecode.ApiBinding;
import horizon.guard.track.JdkKinds;
import horizon.guard.track.JdkMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Puts the hooks around one call. */
final class CallRewrite {
  private static final Type OBJECT = Type.getObjectType("java/lang/Object");

  /** The classes whose static methods change nothing but their arguments. */
  private static final Set<String> UTILITIES =
      Set.of(
          "java/lang/Math",
          "java/lang/StrictMath",
          "java/lang/Enum",
          "java/util/Objects",
          "java/util/Arrays",
          "java/util/Collections",
          "java/util/List",
          "java/util/Set",
          "java/util/Map",
          "java/util/Map$Entry",
          "java/util/EnumSet",
          "java/util/Comparator",
          "java/util/function/Function",
          "java/util/function/Predicate",
          "java/util/function/UnaryOperator",
          "java/util/BitSet");

  private static final Set<String> HARMLESS =
      Set.of(
          "java/lang/System.nanoTime",
          "java/lang/System.currentTimeMillis",
          "java/lang/System.identityHashCode",
          "java/lang/System.lineSeparator",
          "java/lang/System.getProperty",
          "java/lang/System.getenv",
          "java/lang/Thread.sleep",
          "java/lang/Thread.onSpinWait",
          "java/lang/Thread.yield",
          "java/util/concurrent/locks/LockSupport.parkNanos");

  /** The methods of strings and of {@code Arrays} that return a new array. */
  private static final Set<String> MAKE_ARRAYS =
      Set.of("copyOf", "copyOfRange", "toCharArray", "split");

  private final ClassNode type;
  private final Targets targets;
  private final Sources sources;
  private final Sites sites;
  private final Code before;
  private final Code after;
  private final int receiverSlot;

  private Type[] parameters = {};

  CallRewrite(
      ClassNode type,
      Targets targets,
      Sources sources,
      Sites sites,
      Code before,
      Code after,
      int firstFreeSlot) {
    this.type = type;
    this.targets = targets;
    this.sources = sources;
    this.sites = sites;
    this.before = before;
    this.after = after;
    receiverSlot = firstFreeSlot;
  }

  /** Returns whether the call may lead back to the model's code. */
  boolean plan(MethodInsnNode call, boolean inConstructor) {
    parameters = Type.getArgumentTypes(call.desc);
    boolean isStatic = call.getOpcode() == INVOKESTATIC;
    int initialized =
        isStatic
            ? targets.initializedBy(type.name, call.owner, call.name + call.desc)
            : Targets.NEVER_CHANGES;
    if (initialized != Targets.NEVER_CHANGES) {
      before.type(call.owner).hook("using", initialized);
    }
    Targets.Callee callee = targets.calleeOf(call);
    if (isDraw(call.name)) {
      before.tracker().hook("beginDraw");
      after.tracker().hook("endDraw");
    }
    if (ApiBinding.sendsMessage(call.owner, call.name)) {
      // ... bytes -> ... bytes bytes -> ... bytes
      before.op(DUP).hook("cloning", sites.next());
    }
    switch (callee) {
      case UNKNOWN -> before.tracker().hook("unknown");
      case SYNCHRONIZED -> planLock(call);
      case JDK -> planJdk(call);
      case FOLLOWED -> {}
    }
    if (call.name.equals("<init>")) {
      planCreation(call, inConstructor, callee);
    }
    return !call.name.equals("<init>") && (callee != Targets.Callee.JDK || call.itf);
  }

  /** Whether the name is one that random generators and distributions give their methods. */
  private static boolean isDraw(String method) {
    return (method.startsWith("next") && !method.equals("next"))
        || method.startsWith("sample")
        || method.startsWith("draw");
  }

  /** The monitor is claimed before it is taken, so that the event never waits while it has it. */
  private void planLock(MethodInsnNode call) {
    if (call.getOpcode() == INVOKESTATIC) {
      before.type(call.owner).tracker().hook("locking");
    } else {
      spill();
      before.op(DUP).tracker().hook("locking");
      unspill();
    }
  }

  private void planCreation(MethodInsnNode call, boolean inConstructor, Targets.Callee callee) {
    AbstractInsnNode object = sources.of(call, parameters.length);
    if (inConstructor && sources.isThis(object)) {
      if (!call.owner.equals(type.name) && hasStateOfItsOwn(call, callee)) {
        after.reference(0).tracker().hook("created");
      }
    } else if (callee == Targets.Callee.JDK
        && object != null
        && object == sources.of(call, parameters.length + 1)
        && !JdkKinds.isValue(nameOf(call.owner))) {
      after.op(DUP).tracker().hook("created");
    }
  }

  /**
   * Telling the guard of an object keeps the JIT compiler from doing without it, so it is not done
   * in vain.
   */
  private boolean hasStateOfItsOwn(MethodInsnNode superCall, Targets.Callee callee) {
    for (FieldNode field : type.fields) {
      if ((field.access & (ACC_STATIC | ACC_FINAL)) == 0) {
        return true;
      }
    }
    return callee == Targets.Callee.JDK && !JdkKinds.isStateless(nameOf(superCall.owner));
  }

  private void planJdk(MethodInsnNode call) {
    String owner = call.owner;
    boolean isSuperCall = call.getOpcode() == INVOKESPECIAL;
    if (call.name.equals("clone") && (owner.startsWith("[") || isSuperCall)) {
      planClone(call);
    } else if (call.name.equals("clone") && "java/lang/Object".equals(targets.jdkBase(owner))) {
      // An override may return an old object, so the result does not count as new.
      before.op(DUP).hook("cloning", sites.next());
    } else if (call.getOpcode() == INVOKESTATIC || call.name.equals("<init>")) {
      planStatic(call);
    } else if (!call.name.equals("getClass")) {
      planOnInstance(call, isSuperCall);
    }
  }

  private void planClone(MethodInsnNode call) {
    String base = call.owner.startsWith("[") ? "java/lang/Object" : targets.jdkBase(call.owner);
    if ("java/lang/Object".equals(base)) {
      before.op(DUP).hook("cloning", sites.next());
      after.op(DUP).tracker().hook("created");
    } else {
      before.tracker().hook("unknown");
    }
  }

  private void planStatic(MethodInsnNode call) {
    if (call.owner.equals("java/lang/System") && call.name.equals("arraycopy")) {
      spill();
      for (int array = 0; array <= 2; array += 2) {
        before
            .reference(slotOf(array))
            .load(Type.INT_TYPE, slotOf(array + 1))
            .load(Type.INT_TYPE, slotOf(4));
        before.number(array / 2).hook("copying", sites.next());
      }
      unspill();
    } else if (isFollowed(call)) {
      planArguments(methodOf(call, call.owner, false), false);
      planNewArray(call);
    } else {
      before.tracker().hook("unknown");
    }
  }

  private static boolean isFollowed(MethodInsnNode call) {
    String owner = nameOf(call.owner);
    if (call.name.equals("<init>")) {
      return JdkKinds.isKnown(owner)
          || (owner.startsWith("java.")
              && (owner.endsWith("Exception") || owner.endsWith("Error")));
    }
    boolean escapes =
        call.name.startsWith("parallel")
            || call.name.equals("stream")
            || call.name.equals("spliterator")
            || call.name.equals("isEqual")
            || call.name.equals("setDefault");
    return !escapes
        && (UTILITIES.contains(call.owner)
            || JdkKinds.isValue(owner)
            || HARMLESS.contains(call.owner + "." + call.name));
  }

  private void planNewArray(MethodInsnNode call) {
    boolean known = call.owner.equals("java/util/Arrays") || call.owner.equals("java/lang/String");
    if (known && MAKE_ARRAYS.contains(call.name)) {
      after.op(DUP).tracker().hook("created");
    }
  }

  private void planOnInstance(MethodInsnNode call, boolean isSuperCall) {
    JdkMethod method = methodOf(call, "", isSuperCall);
    if (JdkKinds.isValue(nameOf(call.owner)) && !call.owner.contains("Optional") && !call.itf) {
      planArguments(method, false);
      planNewArray(call);
      return;
    }
    planArguments(method, true);
    boolean returnsIterator = call.name.equals("iterator") || call.name.endsWith("Iterator");
    if ((returnsIterator || call.name.equals("next"))
        && Type.getReturnType(call.desc).getSort() == Type.OBJECT) {
      after.op(DUP).reference(receiverSlot).tracker().hook("returned");
    }
  }

  /**
   * Shows the hooks the receiver, if it is wanted, and the arguments that the JDK may look into.
   */
  private void planArguments(JdkMethod method, boolean withReceiver) {
    List<Integer> shown = new ArrayList<>();
    for (int i = 0; i < parameters.length; i++) {
      if (method.argument(i) != JdkMethod.Use.NONE) {
        shown.add(i);
      }
    }
    if (shown.isEmpty() && !withReceiver) {
      return;
    }
    spill();
    if (withReceiver) {
      // The receiver itself stays on the stack, for the message of a NullPointerException.
      before.op(DUP).store(OBJECT, receiverSlot).reference(receiverSlot);
      before.tracker().number(sites.next()).number(method.id).hook("calling");
    }
    for (int index : shown) {
      (withReceiver ? before.reference(receiverSlot) : before.op(ACONST_NULL))
          .reference(slotOf(index))
          .number(index);
      before.tracker().number(sites.next()).number(method.id).hook("passing");
    }
    unspill();
  }

  void plan(InvokeDynamicInsnNode call) {
    parameters = Type.getArgumentTypes(call.desc);
    switch (call.bsm.getOwner()) {
      case "java/lang/invoke/StringConcatFactory" -> showReferences("inspecting");
      case "java/lang/runtime/ObjectMethods" -> {
        if (hasComponentsWithState(call)) {
          showReferences("inspectingRecord");
        }
      }
      case "java/lang/invoke/LambdaMetafactory" -> {
        refuseUnbridged(call);
        String implemented = Type.getReturnType(call.desc).getInternalName();
        int initialized = targets.initializedByLambda(type.name, implemented);
        if (initialized != Targets.NEVER_CHANGES) {
          before.type(implemented).hook("using", initialized);
        }
      }
      case "java/lang/runtime/SwitchBootstraps" -> {}
      default -> before.tracker().hook("unknown");
    }
  }

  private static boolean hasComponentsWithState(InvokeDynamicInsnNode call) {
    for (Object argument : call.bsmArgs) {
      if (argument instanceof Handle getter && mayHaveState(Type.getType(getter.getDesc()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayHaveState(Type value) {
    return value.getSort() == Type.OBJECT
        && (!JdkKinds.isValue(value.getClassName()) || value.getClassName().contains("Optional"));
  }

  /**
   * Method references are given bridges when their class is loaded, but a serializable one cannot
   * be.
   */
  private void refuseUnbridged(InvokeDynamicInsnNode call) {
    if (call.bsm.getName().equals("altMetafactory") && call.bsmArgs[1] instanceof Handle target) {
      boolean hasState =
          !JdkKinds.isValue(nameOf(target.getOwner())) && !target.getOwner().endsWith("Math");
      MethodInsnNode direct =
          new MethodInsnNode(INVOKEVIRTUAL, target.getOwner(), target.getName(), target.getDesc());
      if (hasState && targets.calleeOf(direct) == Targets.Callee.JDK) {
        throw new IllegalStateException(
            "it has a serializable reference to "
                + nameOf(target.getOwner())
                + "."
                + target.getName());
      }
    }
  }

  private void showReferences(String hook) {
    List<Integer> shown = new ArrayList<>();
    for (int i = 0; i < parameters.length; i++) {
      if (mayHaveState(parameters[i])) {
        shown.add(i);
      }
    }
    if (!shown.isEmpty()) {
      spill();
      for (int index : shown) {
        before.reference(slotOf(index)).hook(hook, sites.next());
      }
      unspill();
    }
  }

  private JdkMethod methodOf(MethodInsnNode call, String utility, boolean isSuperCall) {
    List<String> descriptors = new ArrayList<>();
    for (Type parameter : parameters) {
      descriptors.add(parameter.getDescriptor());
    }
    return JdkMethod.of(utility, call.name, call.desc, isSuperCall, descriptors);
  }

  /** Moves the arguments from the stack to variables. */
  private void spill() {
    for (int i = parameters.length - 1; i >= 0; i--) {
      before.store(parameters[i], slotOf(i));
    }
  }

  private void unspill() {
    for (int i = 0; i < parameters.length; i++) {
      before.load(parameters[i], slotOf(i));
    }
  }

  private int slotOf(int parameter) {
    int slot = receiverSlot + 1;
    for (int i = 0; i < parameter; i++) {
      slot += parameters[i].getSize();
    }
    return slot;
  }

  private static String nameOf(String internalName) {
    return internalName.replace('/', '.');
  }
}
