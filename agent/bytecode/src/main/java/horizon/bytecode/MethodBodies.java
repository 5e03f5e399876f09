package horizon.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** What each method of a loaded class uses. */
final class MethodBodies extends ClassVisitor {
  /**
   * An instruction that names a member. A lambda or method reference counts as a call.
   *
   * @param onNewObject whether its last operand is a lambda or object made by the instruction
   *     before
   */
  record Use(int opcode, Reference target, boolean onNewObject) {}

  /**
   * A lambda or method reference: the name of the method that it implements, and what that calls.
   */
  record Lambda(String method, Use call) {}

  private static final int INVOKE_LENGTH = 3;
  private static final int INVOKEDYNAMIC_LENGTH = 5;

  /** One method. */
  static final class Body {
    final List<Use> uses = new ArrayList<>();
    boolean hasCode;
  }

  private static final ClassValue<MethodBodies> READ =
      new ClassValue<>() {
        @Override
        protected MethodBodies computeValue(Class<?> type) {
          MethodBodies bodies = new MethodBodies();
          ClassLoader loader = type.getClassLoader();
          ClassFile file =
              loader == null ? null : ClassFile.find(loader, type.getName().replace('.', '/'));
          if (file != null) {
            bodies.file = file;
            file.read(bodies);
            bodies.file = null;
            bodies.readable = true;
          }
          return bodies;
        }
      };

  private final Map<String, Body> bySignature = new HashMap<>();
  private final Set<String> fields = new HashSet<>();
  private boolean readable;

  /** Only while it is being read. */
  private @Nullable ClassFile file;

  final List<Lambda> lambdas = new ArrayList<>();

  private MethodBodies() {
    super(Opcodes.ASM9);
  }

  static MethodBodies of(Class<?> type) {
    return READ.get(type);
  }

  /** False for a class whose loader does not show its bytes. */
  boolean isReadable() {
    return readable;
  }

  /** The signature is a name and a descriptor, such as {@code actions()V}. */
  @Nullable Body get(String signature) {
    return bySignature.get(signature);
  }

  boolean declaresField(String name) {
    return fields.contains(name);
  }

  Iterable<String> signatures() {
    return bySignature.keySet();
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access, String name, String descriptor, String generics, Object value) {
    fields.add(name);
    return null;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    Body body = new Body();
    bySignature.put(method + methodDescriptor, body);
    return new MethodVisitor(Opcodes.ASM9) {
      private int afterNewObject = -1;

      @Override
      public void visitCode() {
        body.hasCode = true;
      }

      @Override
      public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        if (opcode != Opcodes.GETFIELD) {
          body.uses.add(new Use(opcode, new Reference(owner, name, descriptor), false));
        }
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        body.uses.add(
            new Use(opcode, new Reference(owner, name, descriptor), offset() == afterNewObject));
        if (name.equals("<init>")) {
          afterNewObject = offset() + INVOKE_LENGTH;
        }
      }

      @Override
      public void visitInvokeDynamicInsn(
          String name, String descriptor, Handle bootstrap, Object... arguments) {
        for (Object argument : arguments) {
          if (argument instanceof Handle target && target.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
            Use call =
                new Use(
                    opcodeOf(target),
                    new Reference(target.getOwner(), target.getName(), target.getDesc()),
                    false);
            body.uses.add(call);
            lambdas.add(new Lambda(name, call));
            afterNewObject = offset() + INVOKEDYNAMIC_LENGTH;
          }
        }
      }
    };
  }

  private int offset() {
    return file == null ? 0 : file.instructionOffset();
  }

  static int opcodeOf(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }
}
