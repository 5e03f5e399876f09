package horizon.adapter.jist.repair;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Leads JiST and SWANS to the JDK's internal classes that have moved, gone or been closed. */
final class MovedClasses extends Rewrite.Change {
  private static final Map<String, String> SUCCESSORS =
      Map.of(
          "sun/misc/HexDumpEncoder",
          "sun/security/util/HexDumpEncoder",
          "sun/security/action/GetPropertyAction",
          Type.getInternalName(SystemProperty.class));

  private MovedClasses() {}

  static void plan(ClassFile loaded, Instrumentation jvm, Rewrite rewrite) {
    for (Reference use : loaded.references()) {
      if (SUCCESSORS.containsKey(use.owner()) || use.owner().startsWith("sun/nio/cs/")) {
        Set<Module> user = Set.of(loaded.loader().getUnnamedModule());
        jvm.redefineModule(
            Object.class.getModule(),
            Set.of(),
            Map.of("sun.security.util", user, "sun.nio.cs", user),
            Map.of(),
            Set.of(),
            Map.of());
        rewrite.add(new MovedClasses());
        return;
      }
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        Opcodes.ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitTypeInsn(int opcode, String type) {
        super.visitTypeInsn(opcode, SUCCESSORS.getOrDefault(type, type));
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        super.visitMethodInsn(
            opcode, SUCCESSORS.getOrDefault(owner, owner), name, descriptor, isInterface);
      }
    };
  }
}
