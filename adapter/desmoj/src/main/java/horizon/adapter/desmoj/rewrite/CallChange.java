package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.DUP2;
import static net.bytebuddy.jar.asm.Opcodes.F_SAME;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import horizon.adapter.desmoj.CurrentHooks;
import horizon.adapter.desmoj.ListHooks;
import horizon.adapter.desmoj.NameHooks;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import horizon.engine.Lanes;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import org.jspecify.annotations.Nullable;

/** Redirects single calls and field accesses inside DESMO-J, and inside a model's subclasses. */
final class CallChange extends Rewrite.Change {
  private final String className;

  /** The class that has {@code timeObjectsCreated}, once this one is seen to set it. */
  private @Nullable String flagOwner;

  CallChange(String className) {
    this.className = className;
  }

  /** A model's subclass can use the protected list of its notes. */
  static void planForModel(ClassFile loaded, Rewrite rewrite) {
    for (Reference reference : loaded.references()) {
      if (reference.name().equals("_schedule") || reference.owner().equals(Names.LIST)) {
        rewrite.add(new CallChange(loaded.name()));
        return;
      }
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String descriptor, String generics, String[] thrown) {
    return new Calls(super.visitMethod(access, method, descriptor, generics, thrown), method);
  }

  private final class Calls extends MethodVisitor {
    private final String method;

    Calls(MethodVisitor next, String method) {
      super(ASM9, next);
      this.method = method;
    }

    private boolean isIn(String owner, String name) {
      return className.equals(owner) && method.equals(name);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (isIn(Names.SCHEDULABLE, "<init>") && name.equals("registeredName")) {
        Emit.call(mv, NameHooks.class, "register");
      } else if (isIn(Names.ENTITY, "<init>") && name.equals("linkWithIdentNumber")) {
        Emit.call(mv, NameHooks.class, "number");
      } else if (isIn(Names.NOTE, "<init>") && name.equals("addEventNote")) {
        Emit.call(mv, ListHooks.class, "link");
      } else if (isIn(Names.SCHEDULER, "scheduleNoPreempt")
          && name.equals("getSchedulingPriority")
          && owner.contains("/Event")) {
        Emit.call(mv, ListHooks.class, "priorityOf");
      } else if (owner.equals(Names.LIST) && name.equals("insert")) {
        Emit.call(mv, ListHooks.class, "insert");
      } else {
        if (owner.equals(Names.LIST)) {
          announce(name);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    }

    private void announce(String listMethod) {
      switch (listMethod) {
        case "remove", "insertAsFirst" -> {
          // list note -> list note list note -> list note
          mv.visitInsn(DUP2);
          Emit.call(mv, ListHooks.class, listMethod.equals("remove") ? "removing" : "placing");
        }
        case "insertBefore", "insertAfter" -> {
          // list where note -> list where note list -> list where note list note -> list where note
          Emit.copyFromBeneath(mv, 2);
          Emit.copyFromBeneath(mv, 1);
          Emit.call(mv, ListHooks.class, "placing");
        }
        default -> {}
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (isIn(Names.CLOCK, "getTime") && name.equals("_timeNow")) {
        Emit.call(mv, CurrentHooks.class, "time");
        mv.visitTypeInsn(CHECKCAST, Names.INSTANT);
      } else if (opcode == PUTSTATIC
          && name.equals("timeObjectsCreated")
          && method.equals("<init>")) {
        // Every new time sets this flag, and would take its cache line from the other cores.
        mv.visitMethodInsn(INVOKESTATIC, className, "horizon$noteCreated", "(Z)V", false);
        flagOwner = owner;
      } else {
        if (name.equals("_schedule") && !className.startsWith(Names.CORE)) {
          Emit.call(mv, Lanes.class, "beforeUntracked");
        }
        super.visitFieldInsn(opcode, owner, name, descriptor);
      }
    }
  }

  @Override
  public void visitEnd() {
    if (flagOwner != null) {
      MethodVisitor code =
          cv.visitMethod(
              ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, "horizon$noteCreated", "(Z)V", null, null);
      Label same = new Label();
      code.visitCode();
      code.visitFieldInsn(GETSTATIC, flagOwner, "timeObjectsCreated", "Z");
      code.visitVarInsn(ILOAD, 0);
      code.visitJumpInsn(IF_ICMPEQ, same);
      code.visitVarInsn(ILOAD, 0);
      code.visitFieldInsn(PUTSTATIC, flagOwner, "timeObjectsCreated", "Z");
      code.visitLabel(same);
      code.visitFrame(F_SAME, 0, null, 0, null);
      code.visitInsn(RETURN);
      code.visitMaxs(0, 0);
      code.visitEnd();
    }
    super.visitEnd();
  }
}
