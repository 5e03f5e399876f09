package horizon.conformance.jvm;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Makes a host that the agent does not know out of one that it does. */
public final class AlteredJar {
  private AlteredJar() {}

  /**
   * Copies a jar into a folder, less the methods of one name in the class of this internal name.
   */
  public static Path withoutMethod(Path jar, String type, String method, Path folder)
      throws IOException {
    return altered(jar, type, method, null, folder);
  }

  /**
   * Copies a jar into a folder, with the code of such methods passed through a visitor, or dropped
   * if that is null.
   */
  public static Path altered(
      Path jar, String type, String method, UnaryOperator<MethodVisitor> change, Path folder)
      throws IOException {
    Path copy = Files.copy(jar, folder.resolve(jar.getFileName()));
    try (FileSystem contents = FileSystems.newFileSystem(copy)) {
      Path file = contents.getPath(type + ".class");
      Files.write(file, altered(Files.readAllBytes(file), method, change));
    }
    return copy;
  }

  /** A class path on which such methods do the same with one more instruction. */
  public static ClassPath withOtherCode(ClassPath host, String type, String method, Path folder)
      throws IOException {
    List<Path> entries = new ArrayList<>();
    for (Path entry : host.entries()) {
      entries.add(
          holds(entry, type) ? altered(entry, type, method, AlteredJar::padded, folder) : entry);
    }
    return new ClassPath(entries);
  }

  private static boolean holds(Path entry, String type) throws IOException {
    if (Files.isDirectory(entry)) {
      return false;
    }
    try (FileSystem contents = FileSystems.newFileSystem(entry)) {
      return Files.exists(contents.getPath(type + ".class"));
    }
  }

  private static MethodVisitor padded(MethodVisitor next) {
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitCode() {
        super.visitCode();
        super.visitInsn(Opcodes.NOP);
      }
    };
  }

  private static byte[] altered(
      byte[] classFile, String method, UnaryOperator<MethodVisitor> change) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    new ClassReader(classFile)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String descriptor, String signature, String[] thrown) {
                if (name.equals(method) && change == null) {
                  return null;
                }
                MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
                return name.equals(method) ? change.apply(next) : next;
              }
            },
            0);
    return writer.toByteArray();
  }
}
