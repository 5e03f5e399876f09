package horizon.bytecode;

import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Opcodes;

/** The changes planned for one class. They are made in one pass, the first added first. */
public final class Rewrite {
  /** One concern's change to a class. */
  public abstract static class Change extends ClassVisitor {
    protected Change() {
      super(Opcodes.ASM9);
    }

    private ClassVisitor before(ClassVisitor next) {
      cv = next;
      return this;
    }
  }

  private final ClassFile original;
  private final List<Change> changes = new ArrayList<>();
  private boolean computesFrames;

  public Rewrite(ClassFile original) {
    this.original = original;
  }

  public void add(Change change) {
    changes.add(change);
  }

  /** For changes that add branches. */
  public void computeFrames() {
    computesFrames = true;
  }

  public boolean isEmpty() {
    return changes.isEmpty();
  }

  public byte[] apply() {
    ClassWriter writer =
        new ClassWriter(
            original.reader(),
            computesFrames ? ClassWriter.COMPUTE_FRAMES : ClassWriter.COMPUTE_MAXS) {
          @Override
          protected String getCommonSuperClass(String first, String second) {
            // The default would load the classes, in the middle of loading one.
            return new Hierarchy(original).commonSuperName(first, second);
          }
        };
    ClassVisitor first = writer;
    for (int i = changes.size() - 1; i >= 0; i--) {
      first = changes.get(i).before(first);
    }
    original.reader().accept(first, 0);
    return writer.toByteArray();
  }
}
