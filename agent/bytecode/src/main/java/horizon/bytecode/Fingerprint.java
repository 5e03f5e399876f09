package horizon.bytecode;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * A hash of what methods do. It leaves out what differs between builds of one source by one family
 * of compilers: line numbers, the constant pool, the order of methods, and how private ones are
 * called.
 */
final class Fingerprint extends ClassVisitor {
  private static final long FNV_PRIME = 0x100000001b3L;

  private final Set<String> methods;
  private long sum;

  private Fingerprint(Set<String> methods) {
    super(Opcodes.ASM9);
    this.methods = methods;
  }

  /** Of all the methods that have one of these names. */
  static long of(ClassFile type, Set<String> methods) {
    Fingerprint fingerprint = new Fingerprint(methods);
    type.read(fingerprint);
    return fingerprint.sum;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String[] thrown) {
    boolean counts = methods.contains(name) && (access & Opcodes.ACC_SYNTHETIC) == 0;
    return counts ? new Code(name, descriptor, access & Opcodes.ACC_SYNCHRONIZED) : null;
  }

  private final class Code extends MethodVisitor {
    private final Map<Label, Integer> labels = new HashMap<>();
    private long hash;

    Code(String name, String descriptor, int flags) {
      super(Opcodes.ASM9);
      mix(name.hashCode(), descriptor.hashCode());
      mix(0, flags);
    }

    private void mix(int kind, int operand) {
      hash = Long.rotateLeft(((hash ^ kind) * FNV_PRIME) ^ operand, Integer.SIZE - 1) * FNV_PRIME;
    }

    private void mix(int kind, Label label) {
      labels.putIfAbsent(label, labels.size());
      mix(kind, labels.getOrDefault(label, 0));
    }

    @Override
    public void visitInsn(int opcode) {
      mix(opcode, 0);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      mix(opcode, operand);
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
      mix(opcode, slot);
    }

    @Override
    public void visitIincInsn(int slot, int increment) {
      mix(Opcodes.IINC, slot);
      mix(0, increment);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      mix(opcode, type.hashCode());
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
      mix(descriptor.hashCode(), dimensions);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      mix(opcode, (owner + name + descriptor).hashCode());
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      mix(Opcodes.INVOKEVIRTUAL, (name + descriptor).hashCode());
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      mix(Opcodes.INVOKEDYNAMIC, (name + descriptor).hashCode());
      for (Object argument : arguments) {
        visitLdcInsn(argument);
      }
    }

    @Override
    public void visitLdcInsn(Object constant) {
      mix(Opcodes.LDC, constant.toString().hashCode());
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      mix(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
      for (int i = 0; i < targets.length; i++) {
        mix(min + i, targets[i]);
      }
      mix(Opcodes.TABLESWITCH, otherwise);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
      for (int i = 0; i < targets.length; i++) {
        mix(keys[i], targets[i]);
      }
      mix(Opcodes.LOOKUPSWITCH, otherwise);
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
      mix(String.valueOf(type).hashCode(), start);
      mix(0, end);
      mix(0, handler);
    }

    @Override
    public void visitLabel(Label label) {
      mix(-1, label);
    }

    @Override
    public void visitEnd() {
      sum += hash;
    }
  }
}
