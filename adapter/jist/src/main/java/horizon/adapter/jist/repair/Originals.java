package horizon.adapter.jist.repair;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Origins;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** The classes as they are on the class path, and what JiST's rewriter makes of their types. */
public final class Originals {
  static final String API = "jist/runtime/JistAPI";
  static final Type REFERENCE = Type.getObjectType("jist/runtime/EntityRef");

  private static final List<String> LEFT_BY_JIST =
      List.of(
          "javax/",
          "sun/",
          "com/sun/",
          "jist/runtime/",
          "org/apache/bcel/",
          "org/apache/log4j/",
          "jargs/gnu/",
          "bsh/",
          "org/python/");

  private static final Map<String, Lineage> LINEAGES = new ConcurrentHashMap<>();

  private record Lineage(boolean isInterface, Set<String> ancestors, Set<String> blocking) {}

  private Originals() {}

  /** Whether it is the JDK's or the agent's. JiST knows only the JDK's packages of 2005. */
  static boolean isPlatforms(String name) {
    return Origins.isInJdksPackage(name)
        || name.startsWith("jdk/proxy")
        || name.startsWith("horizon/api/")
        || Origins.isAgents(name);
  }

  /** Whether the rewriter leaves the class to its parent loader. */
  static boolean isIgnored(String name) {
    for (String prefix : LEFT_BY_JIST) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return isPlatforms(name);
  }

  /** Whether the rewriter changes the class's code and the types of its members. */
  static boolean isRewritten(String name) {
    return !isIgnored(name) && isClassWith(name, null) && !isClassWith(name, "$DoNotRewrite");
  }

  static boolean isEntity(String name) {
    return isClassWith(name, "$Entity");
  }

  static boolean isProxiable(String name) {
    return isClassWith(name, "$Proxiable");
  }

  /** Whether it is a class or an interface whose objects are to be entities. */
  static boolean isMarkedAsEntity(String name) {
    Set<String> ancestors = lineageOf(name).ancestors();
    return ancestors.contains(API + "$Entity") || ancestors.contains(API + "$Proxiable");
  }

  /** Whether the type has, or inherits, a method of this name that says that it blocks. */
  static boolean declaresBlocking(String name, String method) {
    return lineageOf(name).blocking().contains(method);
  }

  private static Set<String> blockingIn(ClassFile file) {
    Set<String> methods = new HashSet<>();
    new ClassReader(file.bytes())
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public @Nullable MethodVisitor visitMethod(
                  int access,
                  String name,
                  String descriptor,
                  String generics,
                  String @Nullable [] thrown) {
                if (thrown != null && List.of(thrown).contains(API + "$Continuation")) {
                  methods.add(name);
                }
                return null;
              }
            },
            ClassReader.SKIP_CODE);
    return methods;
  }

  private static boolean isClassWith(String name, @Nullable String marker) {
    Lineage lineage = lineageOf(name);
    return !lineage.isInterface() && (marker == null || lineage.ancestors().contains(API + marker));
  }

  private static Lineage lineageOf(String name) {
    Lineage lineage = LINEAGES.get(name);
    if (lineage == null) {
      ClassFile file =
          isPlatforms(name) ? null : ClassFile.find(ClassLoader.getSystemClassLoader(), name);
      Set<String> ancestors = new HashSet<>();
      Set<String> blocking = new HashSet<>();
      if (file != null) {
        blocking.addAll(blockingIn(file));
        List<String> parents = new ArrayList<>(file.interfaces());
        parents.add(String.valueOf(file.superName()));
        for (String parent : parents) {
          ancestors.add(parent);
          ancestors.addAll(lineageOf(parent).ancestors());
          blocking.addAll(lineageOf(parent).blocking());
        }
      }
      lineage = new Lineage(file != null && file.isInterface(), ancestors, blocking);
      LINEAGES.put(name, lineage);
    }
    return lineage;
  }

  /** The type with a reference in the place of each entity. It may be a method's. */
  static Type rewritten(Type type) {
    return switch (type.getSort()) {
      case Type.OBJECT -> isEntity(type.getInternalName()) ? REFERENCE : type;
      case Type.ARRAY ->
          Type.getType("[".repeat(type.getDimensions()) + rewritten(type.getElementType()));
      case Type.METHOD -> ofMethod(type, Originals::rewritten);
      default -> type;
    };
  }

  /** A method's type with each of its parameters and its result mapped. */
  static Type ofMethod(Type method, UnaryOperator<Type> mapping) {
    Type[] parameters = method.getArgumentTypes();
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = mapping.apply(parameters[i]);
    }
    return Type.getMethodType(mapping.apply(method.getReturnType()), parameters);
  }

  static String rewritten(String descriptor) {
    return rewritten(Type.getType(descriptor)).getDescriptor();
  }

  /** The name and descriptor that a rewritten method had when it was compiled. */
  public static String signatureOf(Method method) {
    String descriptor = Type.getMethodDescriptor(method);
    ClassFile file =
        ClassFile.find(
            ClassLoader.getSystemClassLoader(), Type.getInternalName(method.getDeclaringClass()));
    for (String member : file == null ? Set.<String>of() : file.members()) {
      if (member.startsWith(method.getName() + "(")
          && rewritten(member.substring(method.getName().length())).equals(descriptor)) {
        return member;
      }
    }
    return method.getName() + descriptor;
  }
}
