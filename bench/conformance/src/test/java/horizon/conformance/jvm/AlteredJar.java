package horizon.conformance.jvm;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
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
    Path copy = Files.copy(jar, folder.resolve(jar.getFileName()));
    try (FileSystem contents = FileSystems.newFileSystem(copy)) {
      Path file = contents.getPath(type + ".class");
      Files.write(file, without(method, Files.readAllBytes(file)));
    }
    return copy;
  }

  private static byte[] without(String method, byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(classFile)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String descriptor, String signature, String[] thrown) {
                return name.equals(method)
                    ? null
                    : super.visitMethod(access, name, descriptor, signature, thrown);
              }
            },
            0);
    return writer.toByteArray();
  }
}
