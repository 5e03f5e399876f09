package horizon.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** A class's bytes. It reads only what is asked for, since most classes need no change. */
public final class ClassFile {
  private static final int FIELD_TAG = 9;
  private static final int INTERFACE_METHOD_TAG = 11;
  private static final int METHOD_HANDLE_TAG = 15;
  private static final int MAJOR_VERSION_OFFSET = 6;

  private final ClassLoader loader;
  private final byte[] bytes;
  private final Reader reader;
  private final int majorVersion;
  private @Nullable List<Reference> references;
  private @Nullable Map<String, Integer> members;

  /** Tells visitors where in a method's code it is. */
  static final class Reader extends ClassReader {
    int offset;

    Reader(byte[] bytes) {
      super(bytes);
    }

    @Override
    protected void readBytecodeInstructionOffset(int bytecodeOffset) {
      offset = bytecodeOffset;
    }
  }

  public ClassFile(ClassLoader loader, byte[] bytes) {
    this.loader = loader;
    this.bytes = bytes;
    reader = new Reader(bytes);
    majorVersion = reader.readUnsignedShort(MAJOR_VERSION_OFFSET);
  }

  /** Reads a class without loading it; null if the loader does not show its bytes. */
  public static @Nullable ClassFile find(ClassLoader loader, String internalName) {
    try (InputStream in = open(loader, internalName + ".class")) {
      return in == null ? null : new ClassFile(loader, in.readAllBytes());
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** The class path's loader would first search every module of the JDK's. */
  private static @Nullable InputStream open(ClassLoader loader, String resource)
      throws IOException {
    InputStream own =
        loader.getParent() == ClassLoader.getPlatformClassLoader()
                && loader.getClass().getClassLoader() == null
            ? loader.getUnnamedModule().getResourceAsStream(resource)
            : null;
    return own != null ? own : loader.getResourceAsStream(resource);
  }

  public ClassLoader loader() {
    return loader;
  }

  /** The caller must not change them. */
  public byte[] bytes() {
    return bytes;
  }

  /** The major version, such as {@link Opcodes#V17}. */
  public int version() {
    return majorVersion;
  }

  /** The internal name, such as {@code java/lang/Object}. */
  public String name() {
    return reader.getClassName();
  }

  public @Nullable String superName() {
    return reader.getSuperName();
  }

  public List<String> interfaces() {
    return List.of(reader.getInterfaces());
  }

  public boolean isInterface() {
    return (reader.getAccess() & Opcodes.ACC_INTERFACE) != 0;
  }

  /** Whether its methods carry stack map frames. */
  public boolean hasFrames() {
    return majorVersion >= Opcodes.V1_6;
  }

  /** The fields and methods that its code can use, from the constant pool. */
  public List<Reference> references() {
    if (references == null) {
      List<Reference> found = new ArrayList<>();
      char[] buffer = new char[reader.getMaxStringLength()];
      for (int i = 1; i < reader.getItemCount(); i++) {
        int item = reader.getItem(i);
        int tag = item == 0 ? 0 : reader.readByte(item - 1);
        if (tag >= FIELD_TAG && tag <= INTERFACE_METHOD_TAG) {
          int nameAndType = reader.getItem(reader.readUnsignedShort(item + 2));
          found.add(
              new Reference(
                  reader.readClass(item, buffer),
                  reader.readUTF8(nameAndType, buffer),
                  reader.readUTF8(nameAndType + 2, buffer)));
        }
      }
      references = found;
    }
    return references;
  }

  /** The targets of its lambdas and method references, among others, from the constant pool. */
  List<Handle> methodHandles() {
    List<Handle> found = new ArrayList<>();
    for (int i = 1; i < reader.getItemCount(); i++) {
      int item = reader.getItem(i);
      if (item != 0 && reader.readByte(item - 1) == METHOD_HANDLE_TAG) {
        found.add((Handle) reader.readConst(i, new char[reader.getMaxStringLength()]));
      }
    }
    return found;
  }

  /** What it declares: {@code name(I)V} for a method, {@code name:I} for a field. */
  public Set<String> members() {
    return accessOfMembers().keySet();
  }

  /** The flags of one of its {@link #members}; zero if it has no such member. */
  public int access(String member) {
    return accessOfMembers().getOrDefault(member, 0);
  }

  Map<String, Integer> accessOfMembers() {
    if (members == null) {
      Map<String, Integer> found = new HashMap<>();
      reader.accept(
          new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable FieldVisitor visitField(
                int access, String name, String descriptor, String signature, Object value) {
              found.put(name + ":" + descriptor, access);
              return null;
            }

            @Override
            public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
              found.put(name + descriptor, access);
              return null;
            }
          },
          ClassReader.SKIP_CODE);
      members = found;
    }
    return members;
  }

  /** Shows the visitor its code, without debugging information or frames. */
  public void read(ClassVisitor visitor) {
    reader.accept(visitor, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
  }

  /** The offset, in its method, of the instruction that is being visited. */
  public int instructionOffset() {
    return reader.offset;
  }

  ClassReader reader() {
    return reader;
  }
}
