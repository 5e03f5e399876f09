package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.NEW;

import horizon.adapter.desmoj.process.ProcessHooks;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import java.util.Set;
import net.bytebuddy.jar.asm.MethodVisitor;

/** Keeps a model from noticing that its processes are virtual threads. */
final class ThreadUseChange extends Rewrite.Change {
  private static final String THREAD = "java/lang/Thread";

  /** The methods of {@code Thread} that can tell the two kinds apart. */
  private static final Set<String> TELLING =
      Set.of(
          "activeCount",
          "enumerate",
          "getAllStackTraces",
          "getPriority",
          "getState",
          "getThreadGroup",
          "isDaemon",
          "isVirtual",
          "ofPlatform",
          "setPriority",
          "toString");

  private ThreadUseChange() {}

  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    boolean makes = false;
    boolean asks = false;
    for (Reference use : loaded.references()) {
      boolean onThread = use.owner().equals(THREAD);
      makes |= onThread && use.name().equals("<init>");
      asks |= onThread ? TELLING.contains(use.name()) : isTelling(use);
    }
    if (makes) {
      rewrite.add(new ThreadUseChange());
    }
    if (asks && classes.isA(loaded.name(), Names.PROCESS)) {
      ProcessHooks.sawInquisitive(loaded.name().replace('/', '.'));
    }
  }

  /** The JDK's threads for asynchronous steps can inherit that a virtual thread is a daemon. */
  private static boolean isTelling(Reference use) {
    return use.owner().endsWith("/ThreadMXBean")
        || (use.owner().equals("java/util/concurrent/CompletableFuture")
            && use.name().endsWith("Async"));
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      private int unbuilt;

      @Override
      public void visitTypeInsn(int opcode, String type) {
        unbuilt += opcode == NEW && type.equals(THREAD) ? 1 : 0;
        super.visitTypeInsn(opcode, type);
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        if (owner.equals(THREAD) && name.equals("<init>")) {
          // Either "new Thread", which leaves the thread on the stack, or a subclass's "super".
          if (unbuilt > 0) {
            unbuilt--;
            mv.visitInsn(DUP);
          } else {
            mv.visitVarInsn(ALOAD, 0);
          }
          Emit.call(mv, ProcessHooks.class, "made");
        }
      }
    };
  }
}
