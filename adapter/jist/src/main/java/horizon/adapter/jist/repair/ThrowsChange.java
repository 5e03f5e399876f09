package horizon.adapter.jist.repair;

import horizon.bytecode.Rewrite;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * Takes the rewriter's mark off the {@code throws} clause of blocking methods. Nothing reads it,
 * and since it is no exception, today's JVM warns of it on standard output.
 */
final class ThrowsChange extends Rewrite.Change {
  private static final String MARK = "jist/runtime/Event$ContinuationFrame";

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String @Nullable [] thrown) {
    List<String> kept = new ArrayList<>(thrown == null ? List.of() : List.of(thrown));
    boolean wasMarked = kept.removeAll(List.of(MARK));
    MethodVisitor next =
        super.visitMethod(access, name, descriptor, generics, kept.toArray(new String[0]));
    // Given its own visitor back, ASM would copy the method with its old clause.
    return wasMarked ? new MethodVisitor(Opcodes.ASM9, next) {} : next;
  }
}
