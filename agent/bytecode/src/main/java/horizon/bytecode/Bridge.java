package horizon.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Gives a class of the host a type of the adapter's, through which the adapter reaches its members
 * without compiling against it. An interface is added; a class is put between it and its
 * superclass. Members are written as in {@link ClassFile#members}.
 */
public final class Bridge {

  private final String owner;
  private final Class<?> view;
  private final Map<String, String> membersByMethod = new LinkedHashMap<>();
  private final List<String> addedFields = new ArrayList<>();

  public Bridge(String owner, Class<?> view) {
    this.owner = owner;
    this.view = view;
  }

  /** Makes the view's methods of this name get and set a field, or call a method. */
  public Bridge bind(String method, String member) {
    membersByMethod.put(method, member);
    return this;
  }

  /** As {@link #bind}, for a field that the class does not have yet. */
  public Bridge add(String method, String field) {
    addedFields.add(field);
    return bind(method, field);
  }

  public String owner() {
    return owner;
  }

  /** Says what keeps it from being built; null if nothing does. */
  public @Nullable String mismatch(Hierarchy classes) {
    List<String> members = new ArrayList<>(membersByMethod.values());
    members.removeAll(addedFields);
    return Requirements.mismatch(
        classes, owner, view.isInterface() ? null : replacedSuper(), members);
  }

  /** The agent's own classes above the view are not the host's concern. */
  private String replacedSuper() {
    Class<?> above = view;
    while (Origins.isAgents(Type.getInternalName(above))) {
      above = above.getSuperclass();
    }
    return Type.getInternalName(above);
  }

  /** It must be the class's last change, so that the new methods get no hooks. */
  public Rewrite.Change change() {
    return new Change();
  }

  private final class Change extends Rewrite.Change {
    private final String viewName = Type.getInternalName(view);

    @Override
    public void visit(
        int version,
        int access,
        String name,
        String generics,
        String superName,
        String[] interfaces) {
      if (view.isInterface()) {
        String[] more = Arrays.copyOf(interfaces, interfaces.length + 1);
        more[interfaces.length] = viewName;
        super.visit(version, access, name, generics, superName, more);
      } else {
        super.visit(version, access, name, generics, viewName, interfaces);
      }
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String method, String methodDescriptor, String generics, String[] thrown) {
      MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
      if (view.isInterface() || !method.equals("<init>")) {
        return next;
      }
      return new MethodVisitor(Opcodes.ASM9, next) {
        @Override
        public void visitMethodInsn(
            int opcode, String target, String name, String descriptor, boolean isInterface) {
          boolean callsSuper = target.equals(replacedSuper()) && name.equals("<init>");
          super.visitMethodInsn(
              opcode, callsSuper ? viewName : target, name, descriptor, isInterface);
        }
      };
    }

    @Override
    public void visitEnd() {
      for (String field : addedFields) {
        int colon = field.indexOf(':');
        int access = ACC_PRIVATE | Opcodes.ACC_TRANSIENT | ACC_SYNTHETIC;
        cv.visitField(access, field.substring(0, colon), field.substring(colon + 1), null, null)
            .visitEnd();
      }
      for (Method method : view.getDeclaredMethods()) {
        String member = membersByMethod.get(method.getName());
        if (member != null) {
          implement(method, member);
        }
      }
      super.visitEnd();
    }

    private void implement(Method method, String member) {
      MethodVisitor code =
          cv.visitMethod(
              ACC_PUBLIC | ACC_SYNTHETIC,
              method.getName(),
              Type.getMethodDescriptor(method),
              null,
              null);
      code.visitCode();
      code.visitVarInsn(Opcodes.ALOAD, 0);
      int colon = member.indexOf(':');
      if (colon < 0) {
        int open = member.indexOf('(');
        load(code, Type.getArgumentTypes(member.substring(open)));
        code.visitMethodInsn(
            Opcodes.INVOKEVIRTUAL, owner, member.substring(0, open), member.substring(open), false);
      } else {
        String type = member.substring(colon + 1);
        boolean sets = method.getParameterCount() == 1;
        if (sets) {
          load(code, Type.getType(type));
        }
        code.visitFieldInsn(
            sets ? Opcodes.PUTFIELD : Opcodes.GETFIELD, owner, member.substring(0, colon), type);
      }
      code.visitInsn(Type.getReturnType(method).getOpcode(Opcodes.IRETURN));
      code.visitMaxs(0, 0);
      code.visitEnd();
    }
  }

  private static void load(MethodVisitor code, Type... parameters) {
    int slot = 1;
    for (Type parameter : parameters) {
      code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
      if (parameter.getSort() >= Type.ARRAY) {
        code.visitTypeInsn(Opcodes.CHECKCAST, parameter.getInternalName());
      }
      slot += parameter.getSize();
    }
  }
}
