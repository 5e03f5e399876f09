package horizon.adapter.jist.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;

import horizon.adapter.jist.CallHooks;
import horizon.adapter.jist.Jist;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import horizon.engine.Lanes;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Gives each running event its own view of the controller, and defers what it schedules. */
final class ViewChange extends Rewrite.Change {
  private final String className;

  private ViewChange(String className) {
    this.className = className;
  }

  static void plan(ClassFile loaded, Rewrite rewrite) {
    boolean needed = isPool(loaded.name());
    for (Reference use : loaded.references()) {
      needed |= use.isField() && (isCurrent(use.owner(), use.name()) || isEvents(use.owner()));
    }
    if (needed) {
      rewrite.add(new ViewChange(loaded.name()));
    }
  }

  private static boolean isPool(String name) {
    return name.equals(Names.RUNTIME + "Pool$EventPool")
        || name.equals(Names.RUNTIME + "Pool$ContinuationPool");
  }

  private static boolean isCurrent(String owner, String field) {
    return owner.equals(Names.CONTROLLER) && Bridges.CURRENT.containsKey(field);
  }

  private static boolean isEvents(String owner) {
    return owner.equals(Names.EVENT) || owner.equals(Names.EVENT + "$Continuation");
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        if (isCurrent(owner, name) && !method.equals("<init>")) {
          useView(mv, opcode == PUTFIELD, name, Type.getType(descriptor));
          return;
        }
        if (isEvents(owner) && !className.startsWith(Names.RUNTIME)) {
          Emit.call(mv, CallHooks.class, "changingWholeRun");
        } else if (opcode == PUTFIELD
            && owner.equals(Names.CONTROLLER)
            && name.equals("entities")) {
          // Other lanes read the table while it is replaced by a larger copy.
          mv.visitMethodInsn(
              INVOKESTATIC, "java/lang/invoke/VarHandle", "releaseFence", "()V", false);
        }
        super.visitFieldInsn(opcode, owner, name, descriptor);
        if (opcode == GETFIELD && isPool(owner) && method.equals("get") && name.equals("count")) {
          Emit.call(mv, CallHooks.class, "pooled");
        }
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        boolean inController = className.equals(Names.CONTROLLER);
        if (inController && owner.startsWith(Names.SCHEDULER) && name.equals("insert")) {
          Emit.call(mv, CallHooks.class, "insert");
          return;
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        if (inController && name.equals("getTargetException")) {
          mv.visitInsn(Opcodes.DUP);
          Emit.call(mv, Lanes.class, "rethrowIfOwn");
        }
      }
    };
  }

  private static void useView(MethodVisitor code, boolean writes, String field, Type type) {
    boolean isLong = type.getSort() == Type.LONG;
    String value = isLong ? "J" : "Ljava/lang/Object;";
    if (writes) {
      // controller value -> value controller -> value view -> view value
      emit(code, isLong ? new int[] {Opcodes.DUP2_X1, Opcodes.POP2} : new int[] {Opcodes.SWAP});
      Emit.call(code, CallHooks.class, "current");
      emit(code, isLong ? new int[] {Opcodes.DUP_X2, Opcodes.POP} : new int[] {Opcodes.SWAP});
    } else {
      Emit.call(code, CallHooks.class, "current");
    }
    code.visitMethodInsn(
        INVOKEINTERFACE,
        Type.getInternalName(Jist.Current.class),
        Bridges.CURRENT.get(field),
        writes ? "(" + value + ")V" : "()" + value,
        true);
    if (!writes && !isLong) {
      code.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
    }
  }

  private static void emit(MethodVisitor code, int[] opcodes) {
    for (int opcode : opcodes) {
      code.visitInsn(opcode);
    }
  }
}
