package horizon.bytecode;

import horizon.engine.Tracer;
import java.util.Map;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Tells the {@link Tracer} of each event that joins an event list. */
public final class ParentChange extends EntryHooks {
  private final Type eventType;
  private final Map<String, Integer> positionsByMethod;

  /** Takes the list's methods that insert, each with the new event's place among its parameters. */
  public ParentChange(String eventClass, Map<String, Integer> positionsByMethod) {
    eventType = Type.getObjectType(eventClass);
    this.positionsByMethod = positionsByMethod;
  }

  /** Gives the host's class of events a place for the parent. */
  public static Rewrite.Change ofEvents(String eventClass) {
    return new Bridge(eventClass, Tracer.Child.class)
        .add("horizonParent", "horizon$parent:J")
        .change();
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    Integer position = positionsByMethod.get(method.name());
    if (position == null || !method.isCallableOnInstance()) {
      return;
    }
    Type[] parameters = Type.getArgumentTypes(method.descriptor());
    for (Type parameter : parameters) {
      if (!parameter.equals(eventType)) {
        return;
      }
    }
    if (position < parameters.length) {
      code.visitVarInsn(Opcodes.ALOAD, 1 + position);
      Emit.call(code, Tracer.class, "listing");
    }
  }
}
