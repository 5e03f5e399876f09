package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.AALOAD;
import static net.bytebuddy.jar.asm.Opcodes.AASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ANEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.F_SAME;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPNE;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.NOP;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import horizon.adapter.desmoj.CallHooks;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Lets {@link CallHooks} defer calls whole, and adds the method that makes them at retirement.
 *
 * <pre>
 * if (defersX(this)) { defer(this, number, new Object[] {arguments}); return; }
 * </pre>
 */
final class DeferChange extends EntryHooks {
  private static final String CALL = "horizonCall";
  private static final String CALL_DESCRIPTOR = "(I[Ljava/lang/Object;)V";

  /** Numbers are unique in the JVM, so that a class can pass on those of its superclasses. */
  private static final AtomicInteger NUMBERS = new AtomicInteger();

  private final ClassFile original;
  private final Handling handling;
  private final Map<Integer, Method> deferred = new LinkedHashMap<>();

  DeferChange(ClassFile original, Handling handling) {
    this.original = original;
    this.handling = handling;
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    Handling.Kind kind = handling.of(method);
    String hook =
        switch (kind) {
          case DEFER_ALWAYS -> "defersAlways";
          case DEFER_NOTE -> "defersNote";
          case DEFER_MESSAGE -> "defersMessage";
          case DEFER_UPDATE -> "defersUpdate";
          default -> null;
        };
    if (hook == null) {
      return;
    }
    int number = NUMBERS.incrementAndGet();
    deferred.put(number, method);
    Label now = new Label();
    code.visitVarInsn(ALOAD, kind == Handling.Kind.DEFER_MESSAGE ? 1 : 0);
    Emit.call(code, CallHooks.class, hook);
    code.visitJumpInsn(IFEQ, now);
    code.visitVarInsn(ALOAD, 0);
    code.visitLdcInsn(number);
    pack(code, Type.getArgumentTypes(method.descriptor()));
    Emit.call(code, CallHooks.class, "defer");
    code.visitInsn(RETURN);
    code.visitLabel(now);
    code.visitFrame(F_SAME, 0, null, 0, null);
    // The method's first instruction may have a frame of its own.
    code.visitInsn(NOP);
  }

  private static void pack(MethodVisitor code, Type[] parameters) {
    code.visitLdcInsn(parameters.length);
    code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
    int slot = 1;
    for (int i = 0; i < parameters.length; i++) {
      // array -> array array index value -> array
      code.visitInsn(DUP);
      code.visitLdcInsn(i);
      code.visitVarInsn(parameters[i].getOpcode(ILOAD), slot);
      Emit.box(code, parameters[i]);
      code.visitInsn(AASTORE);
      slot += parameters[i].getSize();
    }
  }

  @Override
  public void visitEnd() {
    boolean isRoot = original.name().equals(Names.NAMED) || original.name().equals(Names.MESSAGES);
    if (isRoot || !deferred.isEmpty()) {
      MethodVisitor code =
          cv.visitMethod(ACC_PUBLIC | ACC_SYNTHETIC, CALL, CALL_DESCRIPTOR, null, null);
      code.visitCode();
      for (Map.Entry<Integer, Method> method : deferred.entrySet()) {
        callIfNumbered(code, method.getKey(), method.getValue());
      }
      if (!isRoot) {
        code.visitVarInsn(ALOAD, 0);
        code.visitVarInsn(ILOAD, 1);
        code.visitVarInsn(ALOAD, 2);
        code.visitMethodInsn(
            INVOKESPECIAL,
            Objects.requireNonNull(original.superName()),
            CALL,
            CALL_DESCRIPTOR,
            false);
      }
      code.visitInsn(RETURN);
      code.visitMaxs(0, 0);
      code.visitEnd();
    }
    super.visitEnd();
  }

  private void callIfNumbered(MethodVisitor code, int number, Method method) {
    Label other = new Label();
    code.visitVarInsn(ILOAD, 1);
    code.visitLdcInsn(number);
    code.visitJumpInsn(IF_ICMPNE, other);
    code.visitVarInsn(ALOAD, 0);
    Type[] parameters = Type.getArgumentTypes(method.descriptor());
    for (int i = 0; i < parameters.length; i++) {
      code.visitVarInsn(ALOAD, 2);
      code.visitLdcInsn(i);
      code.visitInsn(AALOAD);
      Emit.unbox(code, parameters[i]);
    }
    code.visitMethodInsn(INVOKESPECIAL, original.name(), method.name(), method.descriptor(), false);
    code.visitInsn(RETURN);
    code.visitLabel(other);
    code.visitFrame(F_SAME, 0, null, 0, null);
  }
}
