package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import horizon.bytecode.Hierarchy;
import horizon.guard.track.JdkKinds;
import horizon.guard.track.JdkMethod;
import horizon.guard.track.Members;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds what the fields and methods that a class names really are, without loading anything. */
final class Targets {
  static final int NEVER_CHANGES = -1;
  static final int UNKNOWN = -2;

  /** Where a call leads. */
  enum Callee {
    /** To code that is rewritten, or that has hooks of its own. */
    FOLLOWED,
    SYNCHRONIZED,
    JDK,
    UNKNOWN
  }

  private final Hierarchy classes;
  private final ClassRewrite.Scope scope;

  Targets(Hierarchy classes, ClassRewrite.Scope scope) {
    this.classes = classes;
    this.scope = scope;
  }

  /** The field's {@link Members} id, {@link #NEVER_CHANGES} or {@link #UNKNOWN}. */
  int idOf(FieldInsnNode field) {
    String member = field.name + ":" + field.desc;
    if (isAgents(field.owner, member)) {
      return NEVER_CHANGES;
    }
    String declarer = declarer(field.owner, member);
    if (declarer == null) {
      return isJdkConstant(field) ? NEVER_CHANGES : UNKNOWN;
    }
    if ((classes.access(declarer, member) & ACC_FINAL) != 0 || scope.isTrusted(declarer)) {
      return NEVER_CHANGES;
    }
    return numberOf(field);
  }

  /** Whether additions to it could be put off. A host's adapter may look at the host's fields. */
  boolean maySum(FieldInsnNode field) {
    String member = field.name + ":" + field.desc;
    String declarer =
        Increments.isNumber(field) && idOf(field) >= 0 ? declarer(field.owner, member) : null;
    if (declarer == null
        || scope.isHosts(declarer)
        || (classes.access(declarer, member) & Opcodes.ACC_VOLATILE) != 0) {
      return false;
    }
    // It will be found by its name, which an obfuscator may have given to other fields too.
    for (String other : classes.members(declarer)) {
      if (other.startsWith(field.name + ":") && !other.equals(member)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is a final field outside the JDK. */
  boolean isFinal(FieldInsnNode field) {
    String declarer = declarer(field.owner, field.name + ":" + field.desc);
    return declarer != null
        && !scope.isTrusted(declarer)
        && (classes.access(declarer, field.name + ":" + field.desc) & ACC_FINAL) != 0;
  }

  boolean isDeclaredBy(String type, FieldInsnNode field) {
    return type.equals(declarer(field.owner, field.name + ":" + field.desc));
  }

  /** The {@link Members} id of a field outside the JDK, final or not. */
  int numberOf(FieldInsnNode field) {
    String declarer = Objects.requireNonNull(declarer(field.owner, field.name + ":" + field.desc));
    return Members.idOf(declarer.replace('/', '.'), field.name, scope.isHosts(declarer));
  }

  /** Whether it is the agent's own, or was added to a class when that was loaded. */
  private boolean isAgents(String owner, String member) {
    if (owner.startsWith("horizon/engine/") || owner.startsWith("horizon/adapter/")) {
      return true;
    }
    if (!member.startsWith("horizon")) {
      return false;
    }
    String declarer = declarer(owner, member);
    return declarer == null
        ? jdkBase(owner) != null
        : (classes.access(declarer, member) & ACC_SYNTHETIC) != 0;
  }

  /**
   * The JDK's static fields are constants, or are set only by a call that makes its event run
   * alone.
   */
  private boolean isJdkConstant(FieldInsnNode field) {
    return field.getOpcode() == GETSTATIC && scope.isJdks(field.owner);
  }

  /** The class outside the JDK that declares a member; null if there is none. */
  private @Nullable String declarer(String owner, String member) {
    for (String type = owner; type != null && !scope.isJdks(type); type = classes.superName(type)) {
      if (classes.declares(type, member)) {
        return type;
      }
    }
    for (String type = owner; type != null && !scope.isJdks(type); type = classes.superName(type)) {
      for (String implemented : classes.interfaces(type)) {
        String found = declarer(implemented, member);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /**
   * The class of the JDK's that a class is or extends; null if some class between cannot be read.
   */
  @Nullable String jdkBase(String owner) {
    String type = owner;
    while (type != null && !scope.isJdks(type)) {
      type = scope.isTrusted(type) ? "java/lang/Object" : classes.superName(type);
    }
    return type;
  }

  Callee calleeOf(MethodInsnNode call) {
    if (call.owner.startsWith("[") || scope.isJdks(call.owner)) {
      return Callee.JDK;
    }
    if (isAgents(call.owner, call.name + call.desc) || call.owner.startsWith("horizon/api/")) {
      return Callee.FOLLOWED;
    }
    String member = call.name + call.desc;
    String declarer = declarer(call.owner, member);
    if (declarer == null) {
      return jdkBase(call.owner) == null ? Callee.UNKNOWN : Callee.JDK;
    }
    // The model's class may implement its own interface with a method that it has from the JDK.
    boolean viaInterface =
        call.getOpcode() == Opcodes.INVOKEINTERFACE && JdkMethod.isKnown(call.name);
    if (viaInterface || (!call.itf && !isInClassChain(call.owner, declarer))) {
      return Callee.JDK;
    }
    int access = classes.access(declarer, member);
    if ((access & ACC_NATIVE) != 0) {
      return Callee.UNKNOWN;
    }
    // The monitor of an inherited static method is another class than the one that is named.
    boolean knowsMonitor = call.getOpcode() != INVOKESTATIC || declarer.equals(call.owner);
    return (access & ACC_SYNCHRONIZED) != 0 && knowsMonitor && !scope.isTrusted(declarer)
        ? Callee.SYNCHRONIZED
        : Callee.FOLLOWED;
  }

  /**
   * The {@link Members} id of the class that a use of a static member, or of a constructor, may
   * initialize; {@link #NEVER_CHANGES} if that runs no code, or has happened.
   *
   * @param member null for a constructor
   */
  int initializedBy(String user, String owner, @Nullable String member) {
    String type = member == null || scope.isJdks(owner) ? owner : declarer(owner, member);
    if (type == null
        || scope.isJdks(type)
        || scope.isTrusted(type)
        || type.equals(user)
        || !hasInitializer(type)) {
      return NEVER_CHANGES;
    }
    return Members.idOf(type.replace('/', '.'), "", false);
  }

  /**
   * As {@link #initializedBy}, for a lambda: only an interface with a default method is
   * initialized.
   */
  int initializedByLambda(String user, String implemented) {
    for (String member :
        scope.isJdks(implemented) ? Set.<String>of() : classes.members(implemented)) {
      if (member.contains("(")
          && (classes.access(implemented, member) & (ACC_ABSTRACT | Opcodes.ACC_STATIC)) == 0) {
        return initializedBy(user, implemented, null);
      }
    }
    return NEVER_CHANGES;
  }

  private boolean hasInitializer(@Nullable String type) {
    if (type == null || scope.isJdks(type)) {
      return false;
    }
    boolean has = classes.declares(type, "<clinit>()V") || hasInitializer(classes.superName(type));
    for (String implemented : classes.interfaces(type)) {
      has = has || hasInitializer(implemented);
    }
    return has;
  }

  /**
   * A call through the model's interface, by a name that is not known, is taken to lead to the
   * model's code.
   */
  void refuseInheritedImplementations(ClassNode type) {
    String base = jdkBase(type.name);
    if (base == null
        || JdkKinds.isStateless(base.replace('/', '.'))
        || (type.access & (ACC_ABSTRACT | ACC_INTERFACE)) != 0) {
      return;
    }
    for (String own = type.name; own != null && !scope.isJdks(own); own = classes.superName(own)) {
      refuseInherited(type.name, classes.interfaces(own), base);
    }
  }

  private boolean isInClassChain(String type, String wanted) {
    String own = type;
    while (own != null && !own.equals(wanted)) {
      own = classes.superName(own);
    }
    return own != null;
  }

  private static boolean hasMethod(String jdkClass, String name) {
    try {
      for (Method method :
          Class.forName(jdkClass.replace('/', '.'), false, ClassLoader.getPlatformClassLoader())
              .getMethods()) {
        if (method.getName().equals(name) && !method.isDefault()) {
          return true;
        }
      }
      return false;
    } catch (ClassNotFoundException ofAnotherLoader) {
      return true;
    }
  }

  private void refuseInherited(String type, List<String> interfaces, String base) {
    for (String implemented : interfaces) {
      if (scope.isJdks(implemented)) {
        continue;
      }
      for (String member : classes.members(implemented)) {
        String name = member.substring(0, Math.max(0, member.indexOf('(')));
        String declarer = declarer(type, member);
        boolean inherits =
            declarer != null && !isInClassChain(type, declarer) && hasMethod(base, name);
        if (inherits && !JdkMethod.isKnown(name)) {
          throw new IllegalStateException(
              "it implements " + implemented + "." + member + " with a method of " + base);
        }
      }
      refuseInherited(type, classes.interfaces(implemented), base);
    }
  }
}
