package horizon.guard;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.Rewrite;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.bytebuddy.jar.asm.MethodVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Keeps stack traces as they are under stock. The JVM forgets the source file of a method that is
 * running while its class is retransformed, as {@code main} always is, so {@link StackTraceElement}
 * is made to ask here.
 */
public final class SourceFiles implements ClassFileTransformer {
  private static final String ELEMENT = "java/lang/StackTraceElement";
  private static final String STRING = "Ljava/lang/String;";
  private static final Map<String, String> BY_CLASS = new ConcurrentHashMap<>();

  private SourceFiles() {}

  static void install(Instrumentation instrumentation) {
    // Under another name the jar is not on the boot class path, where the JDK would look for it.
    if (SourceFiles.class.getClassLoader() != null) {
      return;
    }
    of(null, "");
    instrumentation.addTransformer(new SourceFiles(), true);
    try {
      instrumentation.retransformClasses(StackTraceElement.class);
    } catch (UnmodifiableClassException | RuntimeException | LinkageError refused) {
      // Then such frames say "Unknown Source", and all else is right.
    }
  }

  static void note(String internalName, @Nullable String file) {
    if (file != null) {
      BY_CLASS.put(internalName.replace('/', '.'), file);
    }
  }

  public static @Nullable String of(@Nullable String known, String className) {
    return known != null ? known : BY_CLASS.get(className);
  }

  @Override
  public byte @Nullable [] transform(
      Module module,
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (redefined != StackTraceElement.class) {
      return null;
    }
    ClassFile element = new ClassFile(ClassLoader.getSystemClassLoader(), bytes);
    if (!element.members().containsAll(List.of("fileName:" + STRING, "declaringClass:" + STRING))) {
      return null;
    }
    Rewrite rewrite = new Rewrite(element);
    rewrite.add(
        new EntryHooks() {
          @Override
          protected void atEntry(Method method, MethodVisitor code) {
            // The JDK calls this on each element that the JVM has filled in.
            if (method.name().equals("computeFormat")) {
              // -> this file class -> this file ->
              code.visitVarInsn(ALOAD, 0);
              code.visitInsn(DUP);
              code.visitFieldInsn(GETFIELD, ELEMENT, "fileName", STRING);
              code.visitVarInsn(ALOAD, 0);
              code.visitFieldInsn(GETFIELD, ELEMENT, "declaringClass", STRING);
              Emit.call(code, SourceFiles.class, "of");
              code.visitFieldInsn(PUTFIELD, ELEMENT, "fileName", STRING);
            }
          }
        });
    return rewrite.apply();
  }
}
