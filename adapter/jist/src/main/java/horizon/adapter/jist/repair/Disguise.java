package horizon.adapter.jist.repair;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.H_INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.H_NEWINVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.ConstantDynamic;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Makes a class from a later compiler look like one of Java 1.4 to JiST's rewriter. */
final class Disguise extends ClassVisitor {
  static final String LAMBDA = "lambda$";
  static final String LAMBDA_FACTORY = "java/lang/invoke/LambdaMetafactory";

  private static final String OBJECT = "Ljava/lang/Object;";

  private final ClassFile original;
  private final boolean isRewritten;

  /** The targets of the method references that have become lambdas. */
  private final List<Handle> referenced = new ArrayList<>();

  private Disguise(ClassFile original, ClassWriter writer) {
    super(Opcodes.ASM9, writer);
    this.original = original;
    isRewritten = Originals.isRewritten(original.name());
  }

  static byte[] of(ClassFile original) {
    // A new pool of constants, since the old one has kinds that JiST cannot read.
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    new ClassReader(original.bytes()).accept(new Disguise(original, writer), 0);
    return writer.toByteArray();
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String[] thrown) {
    return new Instructions(super.visitMethod(access, name, descriptor, generics, thrown));
  }

  private boolean isOwnPrivate(String owner, String name, String descriptor) {
    return owner.equals(original.name()) && (original.access(name + descriptor) & ACC_PRIVATE) != 0;
  }

  private final class Instructions extends BareCode {
    Instructions(MethodVisitor next) {
      super(next);
    }

    @Override
    public void visitLdcInsn(Object value) {
      String type = null;
      if (value instanceof Type constant) {
        type =
            constant.getSort() == Type.METHOD
                ? "Ljava/lang/invoke/MethodType;"
                : "Ljava/lang/Class;";
      } else if (value instanceof Handle) {
        type = "Ljava/lang/invoke/MethodHandle;";
      } else if (value instanceof ConstantDynamic dynamic) {
        type = dynamic.getDescriptor();
      }
      if (type == null) {
        super.visitLdcInsn(value);
      } else {
        var hidden = new HiddenInstruction();
        hidden.code.visitLdcInsn(value);
        hidden.emitInto(mv, "()" + type);
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (owner.startsWith("[")) {
        var hidden = new HiddenInstruction();
        hidden.code.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        hidden.emitInto(mv, "(" + OBJECT + descriptor.substring(1));
        return;
      }
      // Since Java 11 a private call is a virtual one, which JiST would make an event.
      boolean isDirect = opcode == INVOKEVIRTUAL && isOwnPrivate(owner, name, descriptor);
      super.visitMethodInsn(
          isDirect ? INVOKESPECIAL : opcode, owner, name, descriptor, isInterface);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      String factory = descriptor;
      Object[] constants = arguments.clone();
      if (bootstrap.getOwner().equals(LAMBDA_FACTORY)
          && hidesCall(bootstrap, (Handle) arguments[1])) {
        Handle target = (Handle) arguments[1];
        constants[1] =
            new Handle(
                Opcodes.H_INVOKESTATIC,
                original.name(),
                nameOf(referenced.size()),
                descriptorOf(target),
                false);
        referenced.add(target);
        if (!descriptor.startsWith("()")) {
          factory = "(" + receiverOf(target) + descriptor.substring(descriptor.indexOf(')'));
        }
      }
      var hidden = new HiddenInstruction();
      hidden.code.visitInvokeDynamicInsn(name, factory, bootstrap, constants);
      hidden.emitInto(mv, factory);
    }
  }

  /** Whether it is a method reference, whose call JiST and a model's own rewriter must see. */
  private boolean hidesCall(Handle factory, Handle target) {
    // A serializable one is found again by its target, so it stays unless it cannot work.
    boolean mayChange =
        factory.getName().equals("metafactory")
            || target.getOwner().equals(Originals.API)
            || Originals.isEntity(target.getOwner());
    return isRewritten
        && mayChange
        && target.getTag() != Opcodes.H_INVOKESPECIAL
        && (target.getTag() == H_NEWINVOKESPECIAL
            || !isOwnPrivate(target.getOwner(), target.getName(), target.getDesc()));
  }

  @Override
  public void visitEnd() {
    for (int i = 0; i < referenced.size(); i++) {
      Handle target = referenced.get(i);
      String descriptor = descriptorOf(target);
      MethodVisitor code =
          super.visitMethod(
              ACC_PRIVATE | ACC_STATIC | Opcodes.ACC_SYNTHETIC, nameOf(i), descriptor, null, null);
      code.visitCode();
      Emit.forward(code, target, descriptor);
      code.visitMaxs(0, 0);
      code.visitEnd();
    }
    super.visitEnd();
  }

  private static String nameOf(int index) {
    return LAMBDA + "reference$" + index;
  }

  /** JiST's call of an entity takes the entity itself as well as a reference to it. */
  private static String receiverOf(Handle target) {
    return Originals.isEntity(target.getOwner())
        ? OBJECT
        : Type.getObjectType(target.getOwner()).getDescriptor();
  }

  private static String descriptorOf(Handle target) {
    String descriptor = target.getDesc();
    return switch (target.getTag()) {
      case H_NEWINVOKESPECIAL ->
          descriptor.substring(0, descriptor.length() - 1) + "L" + target.getOwner() + ";";
      case H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE ->
          "(" + receiverOf(target) + descriptor.substring(1);
      default -> descriptor;
    };
  }
}
