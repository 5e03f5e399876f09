package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ASM9;

import horizon.adapter.desmoj.process.ProcessHooks;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Reference;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;

/** Finds out whether a class could notice that two processes have run on the same thread. */
final class ThreadIdentity extends ClassVisitor {
  private static final String THREAD = "java/lang/Thread";
  private static final int CALL_BYTES = 3;

  /** These hand out threads, or remember the one that holds them. */
  private static final Set<String> TELLING_TYPES =
      Set.of(
          "java/lang/ThreadGroup",
          "java/lang/management/ThreadMXBean",
          "java/util/concurrent/locks/ReentrantLock",
          "java/util/concurrent/locks/ReentrantReadWriteLock",
          "co/paralleluniverse/strands/Strand");

  private static final Set<String> TELLING_METHODS =
      Set.of("activeCount", "enumerate", "getAllStackTraces");

  /** What may be asked of {@code currentThread()} on the spot. */
  private static final Set<String> HARMLESS =
      Set.of("getName", "getContextClassLoader", "getStackTrace", "interrupt", "isInterrupted");

  private static volatile boolean hasMattered;

  /** The calls of {@code currentThread()}. A method reference to it makes none. */
  private int asked;

  /** Those that no harmless call follows at once. */
  private int kept;

  private final ClassFile type;

  private ThreadIdentity(ClassFile type) {
    super(ASM9);
    this.type = type;
  }

  /** Ends the reuse of threads if it could. */
  static void watch(ClassFile loaded) {
    if (!hasMattered && !isKnown(loaded.name()) && mattersTo(loaded)) {
      hasMattered = true;
      ProcessHooks.sawThreadIdentityMatter();
    }
  }

  /** DESMO-J, Quasar and the collections that Quasar uses do not. */
  private static boolean isKnown(String className) {
    return className.startsWith(Names.CORE)
        || className.startsWith("co/paralleluniverse/")
        || className.startsWith("com/google/common/collect/");
  }

  private static boolean mattersTo(ClassFile type) {
    boolean asks = false;
    for (Reference use : type.references()) {
      boolean onThread = use.owner().equals(THREAD);
      if (onThread ? TELLING_METHODS.contains(use.name()) : TELLING_TYPES.contains(use.owner())) {
        return true;
      }
      // A subclass of Thread calls it by its own name.
      asks |= use.name().equals("currentThread");
    }
    if (!asks) {
      return false;
    }
    ThreadIdentity reading = new ThreadIdentity(type);
    type.read(reading);
    return reading.kept > 0 || reading.asked == 0;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(ASM9) {
      private int askedUntil = -1;

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (name.equals("currentThread")) {
          asked++;
          kept++;
          askedUntil = type.instructionOffset() + CALL_BYTES;
        } else if (type.instructionOffset() == askedUntil && HARMLESS.contains(name)) {
          kept--;
        }
      }
    };
  }
}
