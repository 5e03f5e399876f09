package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.V1_5;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Hierarchy;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Rewrites one class for the guard. */
public final class ClassRewrite {
  private final byte[] original;
  private final Hierarchy classes;
  private final Scope scope;
  private @Nullable String sourceFile;

  /** What the rewriting needs to know of the program as a whole. */
  public interface Scope {
    /** Whether the class is the JDK's. */
    boolean isJdks(String internalName);

    /** Whether the class is part of a host. */
    boolean isHosts(String internalName);

    /** Whether it is the agent's, or a part of a host whose state its adapter looks after. */
    boolean isTrusted(String internalName);

    /** Hears that the program takes a monitor somewhere. */
    void sawMonitor();
  }

  public ClassRewrite(ClassLoader loader, byte[] original, Scope scope) {
    this.original = original;
    this.scope = scope;
    classes = new Hierarchy(new ClassFile(loader, original));
    classes.rememberOrigin();
  }

  /**
   * Returns the new class.
   *
   * @param bluntly whether every method is only to make its event run alone
   * @throws IllegalStateException if the class has a way to the JDK's state that no hook can
   *     precede
   */
  public byte[] apply(boolean bluntly) {
    Set<String> tooLarge = new HashSet<>();
    while (true) {
      try {
        return rewrite(bluntly, tooLarge);
      } catch (MethodTooLargeException e) {
        if (!tooLarge.add(e.getMethodName() + e.getDescriptor())) {
          throw e;
        }
      }
    }
  }

  /** Known once it has been applied. */
  public @Nullable String sourceFile() {
    return sourceFile;
  }

  private byte[] rewrite(boolean bluntly, Set<String> tooLarge) {
    ClassNode type = new ClassNode();
    ClassReader reader = new ClassReader(original);
    reader.accept(type, ClassReader.EXPAND_FRAMES);
    sourceFile = type.sourceFile;
    if ((type.version & 0xFFFF) < V1_5) {
      // The hooks need class constants.
      type.version = V1_5;
    }
    Targets targets = new Targets(classes, scope);
    if (!bluntly) {
      targets.refuseInheritedImplementations(type);
    }
    for (MethodNode method : type.methods) {
      if (method.instructions.size() == 0 || isAgents(method)) {
        continue;
      }
      if (method.name.equals("<clinit>")) {
        Code code = new Code(0);
        code.add(new LdcInsnNode(type.name.replace('/', '.')));
        method.instructions.insert(code.hook("initializing"));
      } else if (bluntly
          || tooLarge.contains(method.name + method.desc)
          || !rewriteFully(type, method, targets)) {
        Code code = new Code(0);
        code.hook("tracker");
        method.instructions.insert(code.hook("unknown"));
      }
    }
    // With the old constants in their old places, the JVM need not search for each.
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private boolean rewriteFully(ClassNode type, MethodNode method, Targets targets) {
    try {
      new MethodRewrite(type, method, targets, scope).apply();
      return true;
    } catch (AnalyzerException unreadable) {
      return false;
    }
  }

  /**
   * An adapter's accessor. The bridges of method references have a dollar sign, and are the
   * model's.
   */
  private static boolean isAgents(MethodNode method) {
    return (method.access & ACC_SYNTHETIC) != 0
        && method.name.startsWith("horizon")
        && !method.name.contains("$");
  }
}
