package horizon.adapter.jist.repair;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;

import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** A class's ancestors and members, without code. It is only ever read, never loaded. */
final class Outline extends ClassVisitor {
  private static final String REFERENCE = Originals.REFERENCE.getDescriptor();

  private final ClassWriter writer = new ClassWriter(0);
  private final boolean asRewritten;
  private boolean isEntity;
  private boolean hasReference;

  private Outline(boolean asRewritten) {
    super(Opcodes.ASM9);
    this.asRewritten = asRewritten;
  }

  static byte[] of(byte[] original) {
    return new Outline(false).read(original);
  }

  /** With the members that the class will have once JiST has rewritten it. */
  static byte[] ofRewritten(byte[] original) {
    return new Outline(true).read(original);
  }

  /** For a class that the JDK no longer has. Only code that really uses it then fails. */
  static byte[] ofMissing(String name) {
    var outline = new Outline(false);
    outline.visit(0, ACC_PUBLIC, name, null, "java/lang/Object", new String[0]);
    return outline.writer.toByteArray();
  }

  private byte[] read(byte[] original) {
    new ClassReader(original).accept(this, ClassReader.SKIP_CODE);
    return writer.toByteArray();
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String generics,
      String superName,
      String[] interfaces) {
    writer.visit(Opcodes.V1_4, access & 0xFFFF, name, null, superName, interfaces);
    isEntity = asRewritten && Originals.isEntity(name);
    hasReference = isEntity || (asRewritten && Originals.isProxiable(name));
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access, String name, String descriptor, String generics, Object value) {
    writer.visitField(access, name, typeOf(descriptor), null, null);
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String[] thrown) {
    writer.visitMethod(access, name, typeOf(descriptor), null, thrown);
    if (isEntity) {
      // It is set once, by the class's initializer.
      writer.visitField(
          ACC_PUBLIC | ACC_STATIC | ACC_FINAL,
          stubName(name + typeOf(descriptor).replace('/', '.')),
          "Ljava/lang/reflect/Method;",
          null,
          null);
    }
    return null;
  }

  @Override
  public void visitEnd() {
    if (isEntity) {
      writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    }
    if (hasReference) {
      writer.visitField(ACC_PUBLIC, "_jistField__ref", REFERENCE, null, null);
      writer.visitMethod(ACC_PUBLIC, "_jistMethod_Get__ref", "()" + REFERENCE, null, null);
      writer.visitMethod(ACC_PUBLIC, "_jistMethod_Set__ref", "(" + REFERENCE + ")V", null, null);
    }
  }

  private String typeOf(String descriptor) {
    return asRewritten ? Originals.rewritten(descriptor) : descriptor;
  }

  private static String stubName(String signature) {
    var name = new StringBuilder("_jistMethodStub_");
    for (int i = 0; i < signature.length(); i++) {
      char next = signature.charAt(i);
      if (next != '_' && Character.isJavaIdentifierPart(next)) {
        name.append(next);
      } else {
        name.append('_').append(Integer.toHexString(next));
      }
    }
    return name.toString();
  }
}
