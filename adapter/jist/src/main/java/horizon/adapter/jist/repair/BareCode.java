package horizon.adapter.jist.repair;

import net.bytebuddy.jar.asm.AnnotationVisitor;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.TypePath;
import org.jspecify.annotations.Nullable;

/** Drops the tables that name places in the code, which JiST moves. Line numbers stay. */
class BareCode extends MethodVisitor {
  BareCode(MethodVisitor next) {
    super(Opcodes.ASM9, next);
  }

  @Override
  public final void visitFrame(
      int type, int localCount, Object[] locals, int stackCount, Object[] stack) {}

  @Override
  public final void visitLocalVariable(
      String name, String descriptor, String generics, Label start, Label end, int slot) {}

  @Override
  public final @Nullable AnnotationVisitor visitInsnAnnotation(
      int reference, TypePath path, String descriptor, boolean visible) {
    return null;
  }

  @Override
  public final @Nullable AnnotationVisitor visitTryCatchAnnotation(
      int reference, TypePath path, String descriptor, boolean visible) {
    return null;
  }

  @Override
  public final @Nullable AnnotationVisitor visitLocalVariableAnnotation(
      int reference,
      TypePath path,
      Label[] starts,
      Label[] ends,
      int[] slots,
      String descriptor,
      boolean visible) {
    return null;
  }
}
