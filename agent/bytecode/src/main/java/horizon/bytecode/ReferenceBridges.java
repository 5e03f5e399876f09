package horizon.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/**
 * Makes a method reference call a new method that calls its target. A reference has no call of its
 * own to put a hook before, and the guard cannot add methods once the class is loaded.
 */
public final class ReferenceBridges extends Rewrite.Change {
  private static final Set<String> ARITHMETIC =
      Set.of(
          "java/lang/Math",
          "java/lang/StrictMath",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Double");

  private final ClassFile original;
  private final Hierarchy classes;
  private final boolean forGuard;
  private final List<Handle> bridged = new ArrayList<>();

  private ReferenceBridges(ClassFile original, boolean forGuard) {
    this.original = original;
    this.forGuard = forGuard;
    classes = new Hierarchy(original);
  }

  /** It must precede the changes that put hooks before calls. */
  public static void plan(ClassFile loaded, boolean forGuard, Rewrite rewrite) {
    List<Handle> handles = loaded.methodHandles();
    ReferenceBridges bridges = handles.isEmpty() ? null : new ReferenceBridges(loaded, forGuard);
    for (Handle target : handles) {
      if (bridges != null
          && !target.getOwner().startsWith("java/lang/invoke/")
          && !target.getOwner().startsWith("java/lang/runtime/")
          && bridges.needsHooks(target)) {
        rewrite.add(bridges);
        return;
      }
    }
  }

  private boolean needsHooks(Handle target) {
    Reference call = new Reference(target.getOwner(), target.getName(), target.getDesc());
    if (target.getTag() < Opcodes.H_INVOKEVIRTUAL
        || target.getTag() == Opcodes.H_INVOKESPECIAL
        || call.name().startsWith("lambda$")) {
      return false;
    }
    if (OutsideCall.of(call, classes) != OutsideCall.NONE
        || ApiBinding.sendsMessage(call.owner(), call.name())) {
      return true;
    }
    if (!forGuard || ARITHMETIC.contains(call.owner())) {
      return false;
    }
    // It may initialize another class, or lead to the JDK or to native code.
    String declarer = classes.declarer(call);
    boolean initializes = !takesReceiver(target) && !call.owner().equals(original.name());
    return initializes
        || declarer == null
        || declarer.startsWith("jdk/")
        || declarer.startsWith("javax/")
        || (classes.access(declarer, call.name() + call.descriptor()) & Opcodes.ACC_NATIVE) != 0;
  }

  private static boolean takesReceiver(Handle target) {
    return target.getTag() == Opcodes.H_INVOKEVIRTUAL
        || target.getTag() == Opcodes.H_INVOKEINTERFACE;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitInvokeDynamicInsn(
          String name, String descriptor, Handle bootstrap, Object... arguments) {
        // Serializable lambdas, which use another factory, name their target when they are read
        // back.
        if (!bootstrap.getName().equals("metafactory")
            || arguments.length != 3
            || !(arguments[1] instanceof Handle target)
            || Type.getArgumentCount(descriptor) > (takesReceiver(target) ? 1 : 0)
            || !needsHooks(target)) {
          super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
          return;
        }
        Handle bridge =
            new Handle(
                Opcodes.H_INVOKESTATIC,
                original.name(),
                nameOf(bridged.size()),
                descriptorOf(target),
                original.isInterface());
        bridged.add(target);
        // A captured receiver must have the very type of the static bridge's parameter.
        String factory =
            descriptor.startsWith("()")
                ? descriptor
                : "(" + ownerOf(target) + descriptor.substring(descriptor.indexOf(')'));
        super.visitInvokeDynamicInsn(name, factory, bootstrap, arguments[0], bridge, arguments[2]);
      }
    };
  }

  @Override
  public void visitEnd() {
    for (int i = 0; i < bridged.size(); i++) {
      Handle target = bridged.get(i);
      String descriptor = descriptorOf(target);
      MethodVisitor code =
          super.visitMethod(
              ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, nameOf(i), descriptor, null, null);
      code.visitCode();
      if (takesReceiver(target)) {
        // A reference's own NullPointerException has no message.
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(
            Opcodes.INVOKESTATIC,
            "java/util/Objects",
            "requireNonNull",
            "(Ljava/lang/Object;)Ljava/lang/Object;",
            false);
        code.visitInsn(Opcodes.POP);
      }
      Emit.forward(code, target, descriptor);
      code.visitMaxs(0, 0);
      code.visitEnd();
    }
    super.visitEnd();
  }

  private static String nameOf(int index) {
    return "horizon$ordered$" + index;
  }

  private static String ownerOf(Handle target) {
    return Type.getObjectType(target.getOwner()).getDescriptor();
  }

  private static String descriptorOf(Handle target) {
    String descriptor = target.getDesc();
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      return descriptor.substring(0, descriptor.length() - 1) + ownerOf(target);
    }
    return takesReceiver(target) ? "(" + ownerOf(target) + descriptor.substring(1) : descriptor;
  }
}
