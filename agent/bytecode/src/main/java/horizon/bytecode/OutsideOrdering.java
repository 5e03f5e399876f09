package horizon.bytecode;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Makes an event wait for its turn before it reads or writes a file, logs, or ends the JVM. */
public final class OutsideOrdering extends Rewrite.Change {
  private static final String CONSOLE = "horizon/engine/Console";

  /**
   * Where logging libraries begin to write a line, before they take a lock or the thread's name.
   */
  private static final Map<String, String> LOG_WRITERS =
      Map.of(
          "ch/qos/logback/classic/Logger", "callAppenders",
          "org/apache/log4j/Category", "callAppenders",
          "org/apache/logging/log4j/core/config/LoggerConfig", "log",
          "org/slf4j/simple/SimpleLogger", "handleNormalizedLoggingCall");

  private final Hierarchy classes;

  /**
   * The methods that make such calls. They must wait before they take a lock, not while they hold
   * it.
   */
  private final Set<String> callers = new HashSet<>();

  private OutsideOrdering(ClassFile original, Hierarchy classes) {

    this.classes = classes;
    original.read(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String method,
              String methodDescriptor,
              String generics,
              String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9) {
              @Override
              public void visitMethodInsn(
                  int opcode, String owner, String name, String descriptor, boolean isInterface) {
                if (OutsideCall.of(new Reference(owner, name, descriptor), classes)
                    != OutsideCall.NONE) {
                  callers.add(method + methodDescriptor);
                }
              }
            };
          }
        });
  }

  public static void plan(ClassFile loaded, Rewrite rewrite) {
    String logWriter = LOG_WRITERS.get(loaded.name());
    if (logWriter != null) {
      rewrite.add(
          new EntryHooks() {
            @Override
            protected void atEntry(Method method, MethodVisitor code) {
              if (method.name().equals(logWriter)) {
                code.visitMethodInsn(
                    Opcodes.INVOKESTATIC, "horizon/engine/Lanes", "beforeLogLine", "()V", false);
              }
            }
          });
    }
    Hierarchy classes = new Hierarchy(loaded);
    for (Reference reference : loaded.references()) {
      if (OutsideCall.of(reference, classes) != OutsideCall.NONE) {
        rewrite.add(new OutsideOrdering(loaded, classes));
        return;
      }
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    return new Calls(
        super.visitMethod(access, name, descriptor, signature, thrown),
        callers.contains(name + descriptor));
  }

  private final class Calls extends MethodVisitor {
    private final boolean waitsBeforeLocking;

    Calls(MethodVisitor next, boolean waitsBeforeLocking) {
      super(Opcodes.ASM9, next);
      this.waitsBeforeLocking = waitsBeforeLocking;
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.MONITORENTER && waitsBeforeLocking) {
        Emit.awaitTurn(mv);
      }
      super.visitInsn(opcode);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      OutsideCall call = OutsideCall.of(new Reference(owner, name, descriptor), classes);
      int argumentSlots = (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - 1;
      if (call == OutsideCall.PRINT && opcode != Opcodes.INVOKESPECIAL && argumentSlots <= 3) {
        // stream arguments -> stream arguments stream -> stream arguments
        Emit.copyFromBeneath(mv, argumentSlots);
        mv.visitMethodInsn(
            Opcodes.INVOKESTATIC, CONSOLE, "beforePrinting", "(Ljava/lang/Object;)V", false);
      } else if (call == OutsideCall.DETAIL_LOG) {
        // logger message -> logger message logger level -> logger message
        Emit.copyFromBeneath(mv, argumentSlots);
        mv.visitFieldInsn(
            Opcodes.GETSTATIC,
            "java/util/logging/Level",
            name.toUpperCase(Locale.ROOT),
            "Ljava/util/logging/Level;");
        mv.visitMethodInsn(
            Opcodes.INVOKESTATIC,
            "horizon/engine/Logging",
            "beforeLogging",
            "(Ljava/util/logging/Logger;Ljava/util/logging/Level;)V",
            false);
      } else if (call == OutsideCall.HELPERS) {
        mv.visitMethodInsn(
            Opcodes.INVOKESTATIC, "horizon/engine/Lanes", "beforeHelpers", "()V", false);
      } else if (call != OutsideCall.NONE) {
        Emit.awaitTurn(mv);
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }
  }
}
