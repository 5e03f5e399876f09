package horizon.adapter.jist.repair;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Puts back each {@link HiddenInstruction}, with the types that the rewriter has changed. */
final class Unmasking extends Rewrite.Change {
  private static final String RESUMES = "isModeRestore";

  private final ClassFile rewritten;
  private final boolean hasNewTypes;

  /** The methods that the rewriter has made resumable. */
  private final Set<String> blocking = new HashSet<>();

  Unmasking(ClassFile rewritten) {
    this.rewritten = rewritten;
    hasNewTypes = Originals.isRewritten(rewritten.name());
    for (Reference use : rewritten.references()) {
      if (use.name().equals(RESUMES)) {
        findBlocking();
        break;
      }
    }
  }

  private void findBlocking() {
    rewritten.read(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String method, String type, String generics, String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9) {
              @Override
              public void visitMethodInsn(
                  int opcode, String owner, String name, String descriptor, boolean isInterface) {
                if (name.equals(RESUMES)) {
                  blocking.add(method);
                }
              }
            };
          }
        });
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
    return new BareCode(next) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (HiddenInstruction.isOne(owner, name)) {
          HiddenInstruction.replay(name, new Restored(next));
        } else {
          super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        }
      }
    };
  }

  private final class Restored extends MethodVisitor {
    private final MethodVisitor code;

    /** What a model's own rewriter, such as SWANS's, has made of a lambda's types. */
    private final Map<Type, Type> replaced = new HashMap<>();

    Restored(MethodVisitor code) {
      super(Opcodes.ASM9);
      this.code = code;
    }

    @Override
    public void visitLdcInsn(Object value) {
      code.visitLdcInsn(value);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String array, String name, String descriptor, boolean isInterface) {
      code.visitMethodInsn(
          opcode, map(Type.getType(array)).getDescriptor(), name, descriptor, isInterface);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      Type[] operands = Type.getArgumentTypes(descriptor);
      boolean isLambda = bootstrap.getOwner().equals(Disguise.LAMBDA_FACTORY);
      boolean capturesThis = false;
      if (isLambda) {
        Handle body = (Handle) arguments[1];
        if (body.getOwner().equals(rewritten.name())) {
          capturesThis = body.getTag() != Opcodes.H_INVOKESTATIC;
          learnTypesOf(body);
          Unsupported.announceLambda(
              rewritten.name(),
              Type.getReturnType(descriptor),
              name,
              blocking.contains(body.getName()));
        }
        arguments[2] = map((Type) arguments[2]);
      }
      for (int i = capturesThis ? 1 : 0; i < operands.length; i++) {
        // In a text, an entity may be "this" as well as a reference.
        boolean changes = !map(operands[i]).equals(operands[i]);
        operands[i] = changes && !isLambda ? Type.getType(Object.class) : map(operands[i]);
      }
      for (int i = 0; i < arguments.length; i++) {
        if (arguments[i] instanceof Handle target && !Originals.isIgnored(target.getOwner())) {
          arguments[i] =
              new Handle(
                  target.getTag(),
                  target.getOwner(),
                  target.getName(),
                  map(Type.getType(target.getDesc())).getDescriptor(),
                  target.isInterface());
        }
      }
      code.visitInvokeDynamicInsn(
          name,
          Type.getMethodDescriptor(Type.getReturnType(descriptor), operands),
          bootstrap,
          arguments);
    }

    private void learnTypesOf(Handle body) {
      for (String member : rewritten.members()) {
        if (body.getName().startsWith(Disguise.LAMBDA) && member.startsWith(body.getName() + "(")) {
          Type before = Type.getType(body.getDesc());
          Type after = Type.getType(member.substring(body.getName().length()));
          for (int i = 0; i < before.getArgumentCount(); i++) {
            replaced.put(before.getArgumentTypes()[i], after.getArgumentTypes()[i]);
          }
          replaced.put(before.getReturnType(), after.getReturnType());
        }
      }
    }

    private Type map(Type type) {
      if (type.getSort() != Type.METHOD) {
        return replaced.getOrDefault(type, hasNewTypes ? Originals.rewritten(type) : type);
      }
      return Originals.ofMethod(type, this::map);
    }
  }
}
