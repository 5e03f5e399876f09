package horizon.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;

import java.util.Arrays;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** Puts the objects of a class and its subclasses under a {@link horizon.engine.Claim}. */
public final class ClaimChange extends EntryHooks {
  private static final String CLAIM = "horizon/engine/Claim";
  private static final String A_CLAIM = "L" + CLAIM + ";";
  private static final String HOLDER = CLAIM + "$Holder";
  private static final String FIELD = "horizon$claim";

  private final String root;
  private final boolean isRoot;

  /** The root is the class that gets the claim's field: {@code loaded} or a superclass. */
  public ClaimChange(ClassFile loaded, String root) {
    this.root = root;
    isRoot = loaded.name().equals(root);
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      String generics,
      String superName,
      String[] interfaces) {
    String[] implemented = interfaces;
    if (isRoot) {
      implemented = Arrays.copyOf(interfaces, interfaces.length + 1);
      implemented[interfaces.length] = HOLDER;
    }
    super.visit(version, access, name, generics, superName, implemented);
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    if (method.isCallableOnInstance() && method.is(ACC_PUBLIC) && !method.is(ACC_SYNTHETIC)) {
      // -> this this -> this claim ->
      code.visitVarInsn(ALOAD, 0);
      code.visitInsn(Opcodes.DUP);
      code.visitFieldInsn(Opcodes.GETFIELD, root, FIELD, A_CLAIM);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC, CLAIM, "use", "(L" + HOLDER + ";" + A_CLAIM + ")V", false);
    }
  }

  @Override
  protected void atReturn(Method method, MethodVisitor code) {
    if (isRoot && method.name().equals("<init>")) {
      code.visitVarInsn(ALOAD, 0);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, CLAIM, "created", "(L" + HOLDER + ";)V", false);
    }
  }

  /**
   * The topmost class of {@code type} that {@code name} is or extends; null if it cannot get a
   * claim.
   */
  public static @Nullable String rootOf(
      String name, String type, String hostPackage, Hierarchy classes) {
    if (!classes.isA(name, type)) {
      return null;
    }
    String root = name;
    for (String up = classes.superName(root);
        up != null && classes.isA(up, type);
        up = classes.superName(up)) {
      root = up;
    }
    // New members would change the serial form of a model's own class.
    return root.startsWith(hostPackage) || !classes.isA(root, "java/io/Serializable") ? root : null;
  }

  @Override
  public void visitEnd() {
    if (isRoot) {
      int access = ACC_PUBLIC | ACC_SYNTHETIC;
      cv.visitField(access | Opcodes.ACC_TRANSIENT, FIELD, A_CLAIM, null, null).visitEnd();
      accessor("()" + A_CLAIM, Opcodes.GETFIELD, Opcodes.ARETURN);
      accessor("(" + A_CLAIM + ")V", Opcodes.PUTFIELD, Opcodes.RETURN);
    }
    super.visitEnd();
  }

  private void accessor(String descriptor, int fieldOpcode, int returnOpcode) {
    MethodVisitor code =
        cv.visitMethod(ACC_PUBLIC | ACC_SYNTHETIC, "horizonClaim", descriptor, null, null);
    code.visitCode();
    code.visitVarInsn(ALOAD, 0);
    if (fieldOpcode == Opcodes.PUTFIELD) {
      code.visitVarInsn(ALOAD, 1);
    }
    code.visitFieldInsn(fieldOpcode, root, FIELD, A_CLAIM);
    code.visitInsn(returnOpcode);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
