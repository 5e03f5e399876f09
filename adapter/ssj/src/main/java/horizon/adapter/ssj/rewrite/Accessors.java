package horizon.adapter.ssj.rewrite;

import static horizon.adapter.ssj.rewrite.Names.OBJECT;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;

import horizon.bytecode.Rewrite;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/**
 * Gives a class of SSJ's the methods by which the adapter reaches it without compiling against it,
 * and the superclass that declares them. It must be the last change, so that they get no hooks.
 */
final class Accessors extends Rewrite.Change {
  private static final String AN_OBJECT = "L" + OBJECT + ";";
  private static final String AN_EVENT = "L" + Names.EVENT + ";";

  /** See {@link horizon.adapter.ssj.SsjSimulator}. */
  private static final int PADDING_LONGS = 7;

  private final String owner;
  private final String superName;

  Accessors(String owner, String superName) {
    this.owner = owner;
    this.superName = superName;
  }

  @Override
  public void visit(
      int version, int access, String name, String generics, String oldSuper, String[] interfaces) {
    super.visit(version, access, name, generics, superName, interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    if (!method.equals("<init>")) {
      return next;
    }
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitMethodInsn(
          int opcode, String target, String name, String descriptor, boolean isInterface) {
        boolean callsSuper = target.equals(OBJECT) && name.equals("<init>");
        super.visitMethodInsn(
            opcode, callsSuper ? superName : target, name, descriptor, isInterface);
      }
    };
  }

  @Override
  public void visitEnd() {
    switch (owner) {
      case Names.SIMULATOR -> {
        for (int i = 0; i < PADDING_LONGS; i++) {
          int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_TRANSIENT | Opcodes.ACC_SYNTHETIC;
          cv.visitField(access, "horizon$padding" + i, "J", null, null).visitEnd();
        }
        getter("horizonClock", "currentTime", "D");
        getter("horizonList", "eventList", "L" + Names.EVENT_LIST + ";");
        getter("horizonStopped", "stopped", "Z");
        setter("horizonStopped", "stopped", "Z");
        forward("horizonRemoveFirst", "()" + AN_OBJECT, "removeFirstEvent", "()" + AN_EVENT);
      }
      case Names.EVENT -> {
        getter("horizonTime", "eventTime", "D");
        setter("horizonTime", "eventTime", "D");
        getter("horizonPriority", "priority", "D");
        setter("horizonPriority", "priority", "D");
        getter("horizonTieBreak", "myra", "I");
        setter("horizonTieBreak", "myra", "I");
        getter("horizonSimulator", "sim", "L" + Names.SIMULATOR + ";");
        forward("horizonHandle", "()V", "actions", "()V");
        listCall("horizonAddTo", "add", "V");
        listCall("horizonRemoveFrom", "remove", "Z");
      }
      case Names.PROBE -> getter("horizonBroadcasts", "broadcast", "Z");
      case Names.TALLY -> forward("horizonObserve", "(D)V", "add", "(D)V");
      case Names.ACCUMULATE -> forward("horizonObserve", "(D)V", "update", "(D)V");
      default -> throw new IllegalArgumentException("no accessors for " + owner);
    }
    super.visitEnd();
  }

  private void getter(String name, String field, String type) {
    String descriptor = "()" + (type.length() == 1 ? type : AN_OBJECT);
    MethodVisitor code = begin(name, descriptor);
    code.visitFieldInsn(Opcodes.GETFIELD, owner, field, type);
    end(code, descriptor);
  }

  private void setter(String name, String field, String type) {
    String descriptor = "(" + type + ")V";
    MethodVisitor code = begin(name, descriptor);
    code.visitFieldInsn(Opcodes.PUTFIELD, owner, field, type);
    end(code, descriptor);
  }

  private void forward(String name, String descriptor, String target, String targetDescriptor) {
    MethodVisitor code = begin(name, descriptor);
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, target, targetDescriptor, false);
    end(code, descriptor);
  }

  private void listCall(String name, String target, String result) {
    String descriptor = "(" + AN_OBJECT + ")" + result;
    MethodVisitor code = begin(name, descriptor);
    // event list -> list event
    code.visitTypeInsn(Opcodes.CHECKCAST, Names.EVENT_LIST);
    code.visitInsn(Opcodes.SWAP);
    code.visitMethodInsn(
        Opcodes.INVOKEINTERFACE, Names.EVENT_LIST, target, "(" + AN_EVENT + ")" + result, true);
    end(code, descriptor);
  }

  /** Begins a method of at most one parameter, with {@code this} and the argument on the stack. */
  private MethodVisitor begin(String name, String descriptor) {
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
    MethodVisitor code = super.visitMethod(access, name, descriptor, null, null);
    code.visitCode();
    code.visitVarInsn(ALOAD, 0);
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(parameter.getOpcode(ILOAD), 1);
    }
    return code;
  }

  private static void end(MethodVisitor code, String descriptor) {
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
