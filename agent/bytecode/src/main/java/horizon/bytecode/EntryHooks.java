package horizon.bytecode;

import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** A change that puts code at the start of methods. */
public abstract class EntryHooks extends Rewrite.Change {
  /** A method of the class that is being changed. */
  public record Method(int access, String name, String descriptor) {
    public boolean is(int flags) {
      return (access & flags) != 0;
    }

    /** Whether other classes can call it on an object that is already built. */
    public boolean isCallableOnInstance() {
      return !is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE) && !name.equals("<init>");
    }
  }

  /** Emits what is to run first, if anything, and leaves the stack empty. */
  protected abstract void atEntry(Method method, MethodVisitor code);

  /** Emits what is to run before a method without a result returns, if anything. */
  protected void atReturn(Method method, MethodVisitor code) {}

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitCode() {
        super.visitCode();
        atEntry(new Method(access, name, descriptor), next);
      }

      @Override
      public void visitInsn(int opcode) {
        if (opcode == Opcodes.RETURN) {
          atReturn(new Method(access, name, descriptor), next);
        }
        super.visitInsn(opcode);
      }
    };
  }
}
