package horizon.guard.rewrite;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;

import horizon.guard.track.Hooks;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A few instructions to be inserted. */
final class Code extends InsnList {
  private static final Map<String, String> HOOKS = new HashMap<>();

  static {
    for (Method hook : Hooks.class.getMethods()) {
      HOOKS.put(hook.getName(), Type.getMethodDescriptor(hook));
    }
  }

  private final int trackerSlot;

  Code(int trackerSlot) {
    this.trackerSlot = trackerSlot;
  }

  Code op(int opcode) {
    add(new InsnNode(opcode));
    return this;
  }

  Code load(Type type, int slot) {
    add(new VarInsnNode(type.getOpcode(ILOAD), slot));
    return this;
  }

  Code store(Type type, int slot) {
    add(new VarInsnNode(type.getOpcode(ISTORE), slot));
    return this;
  }

  Code reference(int slot) {
    add(new VarInsnNode(ALOAD, slot));
    return this;
  }

  Code tracker() {
    return reference(trackerSlot);
  }

  Code number(int value) {
    add(value == (short) value ? new IntInsnNode(SIPUSH, value) : new LdcInsnNode(value));
    return this;
  }

  Code type(String internalName) {
    add(new LdcInsnNode(Type.getObjectType(internalName)));
    return this;
  }

  Code hook(String name) {
    add(new MethodInsnNode(INVOKESTATIC, Type.getInternalName(Hooks.class), name, HOOKS.get(name)));
    return this;
  }

  /** Calls a hook whose last parameters are the tracker and a number. */
  Code hook(String name, int number) {
    return tracker().number(number).hook(name);
  }
}
