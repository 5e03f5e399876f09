package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IFNULL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.POP;

import horizon.adapter.desmoj.process.Coroutine;
import horizon.adapter.desmoj.process.ProcessHooks;
import horizon.adapter.desmoj.process.RootFrames;
import horizon.adapter.desmoj.process.Stage;
import horizon.bytecode.Bridge;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Rewrite;
import java.util.HashSet;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Offers each of {@code SimProcess}'s uses of a strand to the {@link ProcessHooks} method that has
 * the name of the method it stands in.
 */
final class ProcessChange extends Rewrite.Change {
  private static final String FACTORY = Names.SIMULATOR + "ThreadSimStrandFactory";
  private static final String RUNNABLE = "Lco/paralleluniverse/strands/SuspendableRunnable;";
  private static final String CREATE =
      "(" + Names.a(Names.PROCESS) + RUNNABLE + ")" + Names.a(Names.STRAND);

  /**
   * All that the two classes do with strands. Quasar's build step may have changed every other
   * instruction of these methods.
   */
  private static final Set<String> PROTOCOL =
      Set.of(
          "start start",
          "start park",
          "resume parkAndUnpark",
          "passivate parkAndUnpark",
          "freeThread unpark",
          "unpark unpark",
          "create toRunnable",
          "create of");

  /**
   * Stock's first park initializes Quasar's fibers, of whose use of {@code Unsafe} such a JVM can
   * warn. That warning is part of stock's output.
   */
  private static final boolean WARNS_OF_UNSAFE = Runtime.version().feature() >= 23;

  private ProcessChange() {}

  /** It must precede the {@link HandoverChange}, which sees to the calls that are left. */
  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    if (loaded.name().equals(Names.EXPERIMENT)) {
      rewrite.add(new InterruptChange());
    }
    boolean isFactory = loaded.name().equals(FACTORY);
    if ((!isFactory && !loaded.name().equals(Names.PROCESS)) || !isKnown(classes)) {
      return;
    }
    rewrite.computeFrames();
    if (isFactory) {
      rewrite.add(new FactoryChange());
      rewrite.add(
          new Bridge(FACTORY, ProcessHooks.Threads.class)
              .add("horizonStage", "horizon$stage:" + Type.getDescriptor(Stage.class))
              .change());
    } else {
      rewrite.add(new ProcessChange());
      rewrite.add(
          new Bridge(Names.PROCESS, ProcessHooks.SimProcess.class)
              .add("horizonCoroutine", "horizon$coroutine:" + Type.getDescriptor(Coroutine.class))
              .bind("horizonAskName", "getName()Ljava/lang/String;")
              .change());
    }
  }

  private static boolean isKnown(Hierarchy classes) {
    Set<String> found = new HashSet<>();
    addStrandCalls(classes.read(Names.PROCESS), found);
    addStrandCalls(classes.read(FACTORY), found);
    return found.equals(PROTOCOL)
        && classes.declares(FACTORY, "create" + CREATE)
        && classes.declares(FACTORY, "cleanUp()V");
  }

  private static void addStrandCalls(@Nullable ClassFile type, Set<String> calls) {
    if (type == null) {
      return;
    }
    type.read(
        new ClassVisitor(ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String method, String signature, String generics, String[] thrown) {
            return new MethodVisitor(ASM9) {
              @Override
              public void visitMethodInsn(
                  int opcode, String owner, String name, String descriptor, boolean isInterface) {
                if (owner.equals(Names.STRAND)) {
                  calls.add(method + " " + name);
                }
              }
            };
          }
        });
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (!owner.equals(Names.STRAND)) {
          super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
          if (method.equals("start") && name.equals("isAborted")) {
            mv.visitVarInsn(ALOAD, 0);
            Emit.call(mv, ProcessHooks.class, "abortedInFirstTurn");
          }
        } else if (name.equals("start")) {
          HandoverChange.pushUnderlying(mv);
          mv.visitVarInsn(ALOAD, 0);
          Emit.call(mv, ProcessHooks.class, "starting");
          super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        } else {
          // Only park() has no strand on the stack.
          Label taken = new Label();
          Label done = new Label();
          mv.visitVarInsn(ALOAD, 0);
          Emit.call(mv, ProcessHooks.class, method);
          mv.visitJumpInsn(IFNE, taken);
          super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
          mv.visitJumpInsn(GOTO, done);
          mv.visitLabel(taken);
          if (!name.equals("park")) {
            mv.visitInsn(POP);
          } else if (WARNS_OF_UNSAFE) {
            mv.visitMethodInsn(INVOKESTATIC, Names.STRAND, "isCurrentFiber", "()Z", false);
            mv.visitInsn(POP);
          }
          mv.visitLabel(done);
        }
      }
    };
  }

  private static final class InterruptChange extends EntryHooks {
    @Override
    protected void atEntry(Method method, MethodVisitor code) {
      if (method.name().equals("interrupt") && method.descriptor().endsWith("Exception;)V")) {
        code.visitVarInsn(ALOAD, 1);
        Emit.call(code, RootFrames.class, "interrupting");
      }
    }
  }

  private static final class FactoryChange extends EntryHooks {
    @Override
    protected void atEntry(Method method, MethodVisitor code) {
      if (method.name().equals("cleanUp")) {
        code.visitVarInsn(ALOAD, 0);
        Emit.call(code, ProcessHooks.class, "cleaningUp");
      } else if (method.name().equals("create") && method.descriptor().equals(CREATE)) {
        // thread = create(this, process, toRunnable(life)); if (thread != null) return of(thread);
        Label stock = new Label();
        code.visitVarInsn(ALOAD, 0);
        code.visitVarInsn(ALOAD, 1);
        code.visitVarInsn(ALOAD, 2);
        String toRunnable = "(" + RUNNABLE + ")Ljava/lang/Runnable;";
        code.visitMethodInsn(INVOKESTATIC, Names.STRAND, "toRunnable", toRunnable, false);
        Emit.call(code, ProcessHooks.class, "create");
        code.visitInsn(DUP);
        code.visitJumpInsn(IFNULL, stock);
        String of = "(Ljava/lang/Thread;)" + Names.a(Names.STRAND);
        code.visitMethodInsn(INVOKESTATIC, Names.STRAND, "of", of, false);
        code.visitInsn(ARETURN);
        code.visitLabel(stock);
        code.visitInsn(POP);
      }
    }
  }
}
