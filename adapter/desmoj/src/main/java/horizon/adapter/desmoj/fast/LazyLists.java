package horizon.adapter.desmoj.fast;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import horizon.bytecode.Emit;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.LinkedList;
import java.util.List;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Makes {@link LazyList}s. Their class is generated, so that it misses no method of a newer JDK's.
 */
public final class LazyLists {
  private static final String BASE = Type.getInternalName(LazyList.class);
  private static final String NAME = BASE + "OfEntities";
  private static final LazyList PROTOTYPE = define();

  private LazyLists() {}

  /** Stands in for {@code new LinkedList<>()}. */
  public static List<Object> create() {
    return PROTOTYPE.another();
  }

  private static LazyList define() {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(V17, ACC_PUBLIC | ACC_FINAL, NAME, null, BASE, null);

    MethodVisitor code = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
    end(code, RETURN);

    code = type.visitMethod(0, "another", "()L" + BASE + ";", null, null);
    code.visitTypeInsn(NEW, NAME);
    code.visitInsn(DUP);
    code.visitMethodInsn(INVOKESPECIAL, NAME, "<init>", "()V", false);
    end(code, ARETURN);

    for (Method method : LazyList.class.getMethods()) {
      if (method.getDeclaringClass() == LinkedList.class && !method.isBridge()) {
        fillFirst(type, method);
      }
    }
    try {
      Class<?> defined = MethodHandles.lookup().defineClass(type.toByteArray());
      return (LazyList) defined.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot define " + NAME, e);
    }
  }

  private static void fillFirst(ClassWriter type, Method method) {
    String descriptor = Type.getMethodDescriptor(method);
    MethodVisitor code = type.visitMethod(ACC_PUBLIC, method.getName(), descriptor, null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKEVIRTUAL, BASE, "fill", "()V", false);
    code.visitVarInsn(ALOAD, 0);
    Emit.loadArguments(code, descriptor, 1);
    code.visitMethodInsn(INVOKESPECIAL, BASE, method.getName(), descriptor, false);
    end(code, Type.getReturnType(method).getOpcode(IRETURN));
  }

  private static void end(MethodVisitor code, int opcode) {
    code.visitInsn(opcode);
    code.visitMaxs(0, 0);
  }
}
