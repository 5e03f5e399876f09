package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNCHRONIZED;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;

import horizon.adapter.desmoj.CallHooks;
import horizon.adapter.desmoj.Components;
import horizon.adapter.desmoj.ListHooks;
import horizon.adapter.desmoj.LoopHooks;
import horizon.adapter.desmoj.NameHooks;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.engine.Lanes;
import net.bytebuddy.jar.asm.MethodVisitor;

/** Begins each method of DESMO-J's with the hook for its {@link Handling.Kind}. */
final class EntryChange extends EntryHooks {
  private final String owner;
  private final Handling handling;

  EntryChange(String owner, Handling handling) {
    this.owner = owner;
    this.handling = handling;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String[] thrown) {
    // Its date format keeps state during a call, and none between calls.
    boolean locks = owner.endsWith("/PatternBasedTimeFormatter") && name.equals("buildTimeString");
    return super.visitMethod(
        locks ? access | ACC_SYNCHRONIZED : access, name, descriptor, generics, thrown);
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    switch (handling.of(method)) {
      case ORDERED -> Emit.awaitTurn(code);
      case WHOLE_RUN -> Emit.call(code, LoopHooks.class, "changingWholeRun");
      case STOP -> tell(code, LoopHooks.class, "stopping");
      case SCHEDULE -> tell(code, ListHooks.class, "scheduling");
      case READ_NAME -> tell(code, NameHooks.class, "readingName");
      case READ_NUMBER -> tell(code, NameHooks.class, "readingNumber");
      case SWITCH_NOTES -> tell(code, CallHooks.class, "switchingNotes");
      case UNTRACKED -> Emit.call(code, Lanes.class, "beforeUntracked");
      case FORMAT -> Emit.call(code, CallHooks.class, "formatting");
      case PLOT -> Emit.call(code, CallHooks.class, "plotting");
      case RANK -> tell(code, CallHooks.class, "ranking");
      case USE_QUEUE -> {
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, owner, "clientQ", Names.a(Names.QUEUE_BASED));
        Emit.call(code, Components.class, "usingQueue");
      }
      default -> {}
    }
    if (method.name().equals("setSchedulingPriority") && method.descriptor().equals("(I)V")) {
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(ILOAD, 1);
      Emit.call(code, ListHooks.class, "prioritizing");
    } else if (owner.equals(Names.MESSAGES) && method.name().equals("register")) {
      code.visitVarInsn(ALOAD, 1);
      Emit.call(code, CallHooks.class, "registering");
    }
  }

  @Override
  protected void atReturn(Method method, MethodVisitor code) {
    if (owner.equals(Names.SCHEDULABLE) && method.name().equals("<init>")) {
      // The constructor takes the owner, the name and a flag.
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(ALOAD, 2);
      Emit.call(code, NameHooks.class, "created");
    }
  }

  @Override
  public void visitEnd() {
    if (owner.equals(Names.REPORTABLE)) {
      MethodVisitor code =
          cv.visitMethod(ACC_PUBLIC | ACC_SYNTHETIC, "horizonIsCommon", "()Z", null, null);
      code.visitCode();
      tell(code, Components.class, "isCommon");
      code.visitInsn(IRETURN);
      code.visitMaxs(0, 0);
      code.visitEnd();
    }
    super.visitEnd();
  }

  private static void tell(MethodVisitor code, Class<?> hooks, String hook) {
    code.visitVarInsn(ALOAD, 0);
    Emit.call(code, hooks, hook);
  }
}
