package horizon.adapter.jist.repair;

import horizon.bytecode.ClassFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** What JiST's rewriter and its class-file library call. */
public final class RewriterHooks {
  private static final String SUFFIX = ".class";

  private RewriterHooks() {}

  /** Stands in for a class file that the rewriter has read, or has not found. */
  public static byte @Nullable [] readable(String file, byte @Nullable [] found) {
    String name = file.substring(0, file.length() - SUFFIX.length());
    if (found == null) {
      return mayHaveBeenJdks(name) ? Outline.ofMissing(name) : null;
    }
    var original = new ClassFile(ClassLoader.getSystemClassLoader(), found);
    if (original.version() < Opcodes.V1_5) {
      return found;
    }
    return Originals.isIgnored(name) ? Outline.of(found) : Disguise.of(original);
  }

  /** Precedes the rewriting of a class that the model is about to use. */
  public static void rewriting(String className) throws ClassNotFoundException {
    ClassFile original = ClassFile.find(ClassLoader.getSystemClassLoader(), pathOf(className));
    if (original != null) {
      Unsupported.announceIn(original);
    } else if (mayHaveBeenJdks(pathOf(className))) {
      // Its outline must not become a class.
      throw new ClassNotFoundException(className);
    }
  }

  private static boolean mayHaveBeenJdks(String name) {
    return name.startsWith("sun/") || name.startsWith("com/sun/") || name.startsWith("javax/");
  }

  /**
   * Stands in for the key by which the rewriter remembers that a method blocks. It changes the type
   * of an entity that a lambda captures, and would then not find the lambda again.
   */
  public static String keyOf(String signature) {
    return signature.contains("." + Disguise.LAMBDA)
        ? signature.substring(0, signature.indexOf('('))
        : signature;
  }

  public static String pathOf(String className) {
    return className.replace('.', '/');
  }

  /** As {@link #readable}, for the library's own search of the class path. */
  public static InputStream readableStream(InputStream found, String name, String suffix)
      throws IOException {
    if (!suffix.equals(SUFFIX)) {
      return found;
    }
    try (found) {
      byte[] bytes = found.readAllBytes();
      return new ByteArrayInputStream(readable(name + SUFFIX, bytes));
    }
  }

  /** Stands in for the rewriter's own answer, whether it leaves a class alone. */
  public static boolean isIgnored(boolean ignored, String className) {
    return ignored || Originals.isPlatforms(className.replace('.', '/'));
  }

  /** Whether JiST's rules for an entity's methods leave this one out. No event can call it. */
  public static boolean isLambda(String method) {
    return method.startsWith(Disguise.LAMBDA);
  }
}
