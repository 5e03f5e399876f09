package horizon.bytecode;

import java.io.Closeable;
import java.lang.reflect.Modifier;
import java.security.ProtectionDomain;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * What can happen once a method is called, found by following the model's calls. A call whose
 * target cannot be known is taken to cut in. The engine still checks the order at retirement, so
 * code that this misses, such as a subclass loaded later, stops the run rather than falsify it.
 */
final class Reach {
  static final String INITIALIZER = "<clinit>()V";
  private static final String USES_THREAD_LOCAL = "use a ThreadLocal";
  private static final int MOST_METHODS = 5_000;

  private record Pending(Class<?> owner, MethodBodies.Body body) {}

  private final HostRules rules;
  private final ProtectionDomain home;
  private final Set<String> unknownCalls = new HashSet<>();
  private final List<Class<?>> modelClasses;
  private final Set<MethodBodies.Body> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Pending> pending = new ArrayDeque<>();

  /** The classes with an initializer that it can be the first to use. */
  final Set<Class<?>> initializes = new LinkedHashSet<>();

  /** The names of the host's members that it uses. */
  final Set<String> hostMembers = new HashSet<>();

  boolean cutsIn;
  boolean dependsOnOrder;

  /** What it can do only in an event that runs alone, to follow "can"; null if there is nothing. */
  @Nullable String whyAlone;

  Reach(HostRules rules, List<Class<?>> modelClasses, Class<?> owner, String signature) {
    this.rules = rules;
    this.modelClasses = modelClasses;
    home = owner.getProtectionDomain();
    resolve(owner, signature);
    while (!pending.isEmpty() && seen.size() <= MOST_METHODS) {
      Pending method = pending.pop();
      for (MethodBodies.Use use : method.body().uses) {
        follow(method.owner(), use);
      }
    }
    cutsIn |= !pending.isEmpty();
  }

  static boolean isJdks(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  private void follow(Class<?> from, MethodBodies.Use use) {
    Reference target = use.target();
    if (target.owner().equals(ApiBinding.API)) {
      dependsOnOrder = true;
      // Work that the caller does not make itself could be anything.
      if (target.name().equals("atRetirement") && !use.onNewObject()) {
        callUnknown("run", "()V");
      }
      return;
    }
    // A message is ordered, and its wake-up follows every event of a later time.
    if (target.owner().equals(ApiBinding.PARTITION)) {
      dependsOnOrder = true;
      return;
    }
    if (target.owner().startsWith("java/") || target.owner().startsWith("[")) {
      dependsOnOrder |= OutsideCall.of(target) != OutsideCall.NONE;
      if (target.owner().endsWith("ThreadLocal") && !target.isConstructor()) {
        whyAlone = USES_THREAD_LOCAL;
      }
      if (!target.isField() && callsUnknownCode(target)) {
        callUnknown(target.name(), target.descriptor());
      }
      return;
    }
    Class<?> owner = load(target.owner(), from);
    if (owner == null) {
      return;
    }
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      if (target.isField()
          && isModels(type)
          && MethodBodies.of(type).declaresField(target.name())) {
        break;
      }
      if (rules.isHostClass(type)) {
        cutsIn |= use.opcode() != Opcodes.GETSTATIC && rules.cutsIn(type, target);
        dependsOnOrder |= rules.dependsOnOrder(type);
        hostMembers.add(target.name());
        if (!target.isField() && rules.changesWholeRun(type, target)) {
          whyAlone =
              target.isConstructor()
                  ? "create a new " + type.getSimpleName()
                  : "call " + type.getSimpleName() + "." + target.name() + "()";
        }
        cutsIn |= isImplemented(rules.listenerOf(type), type);
      }
    }
    dependsOnOrder |= Closeable.class.isAssignableFrom(owner);
    if (ThreadLocal.class.isAssignableFrom(owner)) {
      whyAlone = USES_THREAD_LOCAL;
    }
    boolean virtual =
        use.opcode() == Opcodes.INVOKEVIRTUAL || use.opcode() == Opcodes.INVOKEINTERFACE;
    if (!virtual && use.opcode() != Opcodes.PUTFIELD) {
      noteInitializers(owner);
    }
    if (target.isField()) {
      return;
    }
    String signature = target.name() + target.descriptor();
    resolve(owner, signature);
    if (target.isConstructor()) {
      addCallbacks(owner);
    } else if (virtual && !Modifier.isFinal(owner.getModifiers())) {
      for (Class<?> loaded : modelClasses) {
        if (loaded != owner && owner.isAssignableFrom(loaded)) {
          resolve(loaded, signature);
        }
      }
    }
  }

  /** It could be anything. The likely targets are followed too, for the classes that they use. */
  private void callUnknown(String method, String descriptor) {
    cutsIn = true;
    if (!unknownCalls.add(method + descriptor)) {
      return;
    }
    for (Class<?> loaded : modelClasses) {
      if (!loaded.isHidden() && loaded.getProtectionDomain() == home) {
        MethodBodies bodies = MethodBodies.of(loaded);
        if (bodies.get(method + descriptor) != null) {
          add(loaded, method + descriptor);
        }
        for (MethodBodies.Lambda lambda : bodies.lambdas) {
          if (lambda.method().equals(method)) {
            follow(loaded, lambda.call());
          }
        }
      }
    }
  }

  private boolean isImplemented(@Nullable String listener, Class<?> user) {
    Class<?> type = listener == null ? null : load(listener, user);
    if (type != null) {
      for (Class<?> loaded : modelClasses) {
        if (type.isAssignableFrom(loaded)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean callsUnknownCode(Reference call) {
    String owner = call.owner();
    return owner.startsWith("java/util/function/")
        || owner.startsWith("java/lang/reflect/")
        || owner.startsWith("java/lang/invoke/")
        || owner.equals("java/lang/Runnable")
        || owner.equals("java/util/concurrent/Callable")
        || call.name().equals("notifyObservers")
        || call.name().equals("firePropertyChange");
  }

  private void resolve(Class<?> receiver, String signature) {
    for (Class<?> type = receiver; type != null && isModels(type); type = type.getSuperclass()) {
      if (add(type, signature)) {
        return;
      }
    }
    for (Class<?> type = receiver; type != null && isModels(type); type = type.getSuperclass()) {
      for (Class<?> implemented : type.getInterfaces()) {
        resolve(implemented, signature);
      }
    }
  }

  /** Returns whether the class declares the method. */
  private boolean add(Class<?> type, String signature) {
    MethodBodies bodies = MethodBodies.of(type);
    MethodBodies.Body body = bodies.get(signature);
    if (body == null) {
      cutsIn |= !bodies.isReadable();
      return false;
    }
    if (seen.add(body)) {
      // An abstract method may be implemented by a lambda, or by a class that is not loaded yet.
      if (!body.hasCode && !(type.isEnum() || type.isSealed())) {
        int parameters = signature.indexOf('(');
        callUnknown(signature.substring(0, parameters), signature.substring(parameters));
      }
      pending.push(new Pending(type, body));
    }
    return true;
  }

  /** The JDK may call any method of a new object that implements one of its interfaces. */
  private void addCallbacks(Class<?> created) {
    if (!isModels(created)) {
      return;
    }
    for (Class<?> implemented : created.getInterfaces()) {
      if (isJdks(implemented)
          && implemented.getName().startsWith("java.")
          && implemented.getDeclaredMethods().length > 0) {
        for (String signature : MethodBodies.of(created).signatures()) {
          if (!signature.equals(INITIALIZER)) {
            add(created, signature);
          }
        }
        return;
      }
    }
  }

  private void noteInitializers(Class<?> used) {
    for (Class<?> type = used; type != null && isModels(type); type = type.getSuperclass()) {
      if (MethodBodies.of(type).get(INITIALIZER) != null) {
        initializes.add(type);
      }
    }
  }

  private boolean isModels(Class<?> type) {
    return !isJdks(type) && !rules.isHostClass(type);
  }

  private static @Nullable Class<?> load(String internalName, Class<?> user) {
    try {
      return Class.forName(internalName.replace('/', '.'), false, user.getClassLoader());
    } catch (ClassNotFoundException | LinkageError absent) {
      // The model cannot call into it either.
      return null;
    }
  }
}
