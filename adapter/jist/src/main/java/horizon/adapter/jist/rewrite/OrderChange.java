package horizon.adapter.jist.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;

import horizon.adapter.jist.CallHooks;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.engine.Lanes;
import java.util.Set;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Sorts the controller's methods. One that is not listed waits for its turn, with no later event.
 */
final class OrderChange extends EntryHooks {
  /** They use only the event's own view and what never changes, or schedule. */
  private static final Set<String> FREE =
      Set.of(
          "<init>",
          "<clinit>",
          "class$",
          "eventLoop",
          "processEvent",
          "createEvent",
          "registerCallEvent",
          "logEventSched",
          "addEvent",
          "getCurrentEvent",
          "getSimulationTime",
          "getSimulationTimeString",
          "advanceSimulationTime",
          "getEntity",
          "getEntityClass",
          "getStaticEntityRef",
          "toStringEntity",
          "getActiveController",
          "getClassLoader",
          "getTHIS",
          "newEntityReference",
          "getEntityReference",
          "entityInvocation",
          "entityInvocationCont",
          "isModeRestore",
          "isModeRestoreInst",
          "isModeSave",
          "isModeSaveInst",
          "clearRestoreState",
          "popStateInFrame",
          "switchCaller",
          "isRunning",
          "getStartTime");

  /** An event must not hold the controller's monitor while it waits for its turn. */
  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    return super.visitMethod(
        access & ~Opcodes.ACC_SYNCHRONIZED, name, descriptor, signature, thrown);
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    switch (method.name()) {
      case "registerEntity", "endAt" -> Emit.awaitTurn(code);
      case "toString" -> Emit.call(code, Lanes.class, "beforeUntracked");
      case "pushStateOutFrame" -> callWithFirst(code, "relinking");
      case "log" -> callWithFirst(code, "logging");
      default -> {
        if (!FREE.contains(method.name())) {
          Emit.call(code, CallHooks.class, "changingWholeRun");
        }
      }
    }
  }

  private static void callWithFirst(MethodVisitor code, String hook) {
    code.visitVarInsn(ALOAD, 0);
    Emit.call(code, CallHooks.class, hook);
  }
}
