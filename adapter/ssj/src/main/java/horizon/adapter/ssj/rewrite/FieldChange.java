package horizon.adapter.ssj.rewrite;

import static horizon.adapter.ssj.rewrite.Names.EVENT;
import static horizon.adapter.ssj.rewrite.Names.EVENT_HOOKS;
import static horizon.adapter.ssj.rewrite.Names.SIMULATOR;
import static horizon.adapter.ssj.rewrite.Names.SIMULATOR_HOOKS;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import horizon.engine.Lanes;
import java.util.Set;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Redirects uses of the fields of {@code Event} and {@code Simulator}. They are protected, so a
 * model's subclasses use them too.
 */
final class FieldChange extends Rewrite.Change {
  private static final Set<String> FIELDS =
      Set.of("eventTime", "priority", "sim", "currentTime", "stopped", "simulating", "eventList");
  private static final String ON_EVENT = "(L" + Names.EVENT_BASE + ";D)";
  private static final String ON_SIMULATOR = "(L" + Names.SIMULATOR_BASE + ";";

  private final String className;
  private final Hierarchy classes;

  private FieldChange(String className, Hierarchy classes) {
    this.className = className;
    this.classes = classes;
  }

  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    for (Reference reference : loaded.references()) {
      if (hostDeclarer(reference, classes) != null) {
        rewrite.add(new FieldChange(loaded.name(), classes));
        return;
      }
    }
  }

  private static @Nullable String hostDeclarer(Reference field, Hierarchy classes) {
    if (!field.isField() || !FIELDS.contains(field.name())) {
      return null;
    }
    String declarer = classes.declarer(field);
    return EVENT.equals(declarer) || SIMULATOR.equals(declarer) ? declarer : null;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    // The constructors set up a new object, removeFirstEvent() is the loop's own step, and
    // compareTo() is ordered.
    if ((className.equals(EVENT) || className.equals(SIMULATOR))
        && (method.equals("<init>")
            || method.equals("removeFirstEvent")
            || method.equals("compareTo"))) {
      return next;
    }
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        Reference field = new Reference(owner, name, descriptor);
        if (hostDeclarer(field, classes) == null) {
          super.visitFieldInsn(opcode, owner, name, descriptor);
        } else if (opcode == Opcodes.GETFIELD) {
          read(mv, field);
        } else {
          write(mv, field);
        }
      }
    };
  }

  private static void read(MethodVisitor code, Reference field) {
    if (field.name().equals("currentTime")) {
      // simulator -> seen. A worker must not even read the real clock, which is always changing.
      code.visitMethodInsn(INVOKESTATIC, SIMULATOR_HOOKS, "clock", ON_SIMULATOR + ")D", false);
    } else if (field.descriptor().equals("D")) {
      // event -> event event -> event real -> seen. The instruction stays, for the sake of the
      // message that a NullPointerException gets from it.
      code.visitInsn(Opcodes.DUP);
      code.visitFieldInsn(Opcodes.GETFIELD, field.owner(), field.name(), field.descriptor());
      String hook = field.name().equals("priority") ? "priority" : "time";
      code.visitMethodInsn(INVOKESTATIC, EVENT_HOOKS, hook, ON_EVENT + "D", false);
    } else {
      code.visitFieldInsn(Opcodes.GETFIELD, field.owner(), field.name(), field.descriptor());
    }
  }

  private static void write(MethodVisitor code, Reference field) {
    switch (field.name()) {
      case "eventTime" ->
          code.visitMethodInsn(INVOKESTATIC, EVENT_HOOKS, "setTime", ON_EVENT + "V", false);
      case "priority" ->
          code.visitMethodInsn(INVOKESTATIC, EVENT_HOOKS, "setPriority", ON_EVENT + "V", false);
      case "sim" -> {
        Emit.call(code, Lanes.class, "beforeUntracked");
        code.visitFieldInsn(Opcodes.PUTFIELD, field.owner(), field.name(), field.descriptor());
      }
      default -> {
        // simulator value -> simulator value simulator -> simulator value
        Emit.copyFromBeneath(code, Type.getType(field.descriptor()).getSize());
        code.visitMethodInsn(
            INVOKESTATIC, SIMULATOR_HOOKS, "beforeChange", ON_SIMULATOR + ")V", false);
        code.visitFieldInsn(Opcodes.PUTFIELD, field.owner(), field.name(), field.descriptor());
      }
    }
  }
}
