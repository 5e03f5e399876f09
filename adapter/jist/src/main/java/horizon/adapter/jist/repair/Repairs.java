package horizon.adapter.jist.repair;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Rewrite;
import java.lang.instrument.Instrumentation;
import java.util.Objects;
import java.util.function.UnaryOperator;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** Decides what each class needs so that JiST runs at all. */
public final class Repairs {
  private static @Nullable Instrumentation instrumentation;

  private Repairs() {}

  public static void start(Instrumentation jvm) {
    instrumentation = jvm;
    Hierarchy.foreseeWith(
        new UnaryOperator<>() {
          @Override
          public ClassFile apply(ClassFile found) {
            return isRewriter(found.loader()) && Originals.isRewritten(found.name())
                ? new ClassFile(found.loader(), Outline.ofRewritten(found.bytes()))
                : found;
          }
        });
  }

  /** Returns null if the class needs nothing. */
  public static byte @Nullable [] apply(ClassFile loaded) {
    var rewrite = new Rewrite(loaded);
    String name = loaded.name();
    if (RewriterChange.CLASSES.contains(name)) {
      rewrite.add(new RewriterChange(name));
    } else if (isRewriter(loaded.loader())) {
      rewrite.add(new ThrowsChange());
      if (loaded.version() >= Opcodes.V1_5) {
        rewrite.add(new Unmasking(loaded));
      }
    }
    if (name.startsWith("jist/")) {
      MovedClasses.plan(loaded, Objects.requireNonNull(instrumentation), rewrite);
    }
    // Up to Java 6 the JVM does without frames, and the code may have subroutines.
    if (loaded.version() > Opcodes.V1_6) {
      rewrite.computeFrames();
    }
    return rewrite.isEmpty() ? null : rewrite.apply();
  }

  private static boolean isRewriter(ClassLoader loader) {
    return loader.getClass().getName().equals("jist.runtime.Rewriter");
  }
}
