package horizon.guard.rewrite;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.TypePath;

/**
 * Works around JDK-8376185: retransforming a record that has a type annotation on a component can
 * corrupt it. Reflection still finds the annotation, since the JVM keeps a record's first
 * components.
 */
public final class Records {
  private Records() {}

  /** Returns the class with no such annotation. */
  public static byte[] safeToRetransform(byte[] record) {
    ClassReader reader = new ClassReader(record);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public RecordComponentVisitor visitRecordComponent(
              String name, String descriptor, @Nullable String signature) {
            return new RecordComponentVisitor(
                api, super.visitRecordComponent(name, descriptor, signature)) {
              @Override
              public @Nullable AnnotationVisitor visitTypeAnnotation(
                  int target, @Nullable TypePath path, String type, boolean visible) {
                return null;
              }
            };
          }
        },
        0);
    return writer.toByteArray();
  }
}
