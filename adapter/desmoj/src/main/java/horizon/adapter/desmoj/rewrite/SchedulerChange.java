package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_TRANSIENT;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.ASTORE;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.ICONST_1;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IFNULL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;

import horizon.adapter.desmoj.CurrentHooks;
import horizon.adapter.desmoj.LoopHooks;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Rewrite;
import java.util.LinkedHashMap;
import java.util.Map;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Lets each half of {@code processNextEventNote()} run without the other, and gives an event that
 * runs ahead its own view of the "current" fields.
 *
 * <pre>
 * if (!skipsTaking(this)) { ...take a note...; if (skipsRunning(this, note)) return true; }
 * ...run it...
 * </pre>
 */
final class SchedulerChange extends Rewrite.Change {
  private static final String LOOP = "processNextEventNote";
  private static final String VIEW = "horizon$";

  /**
   * A cache line of them keeps the fields that change at every event from those that workers read.
   */
  private static final int PADDING_REFERENCES = 16;

  /** The descriptors of the fields that have a view. */
  private final Map<String, String> fields = new LinkedHashMap<>();

  private boolean foundSecondHalf;

  /** Says what is not as expected in the loop; null if all is. */
  static @Nullable String mismatch(Hierarchy classes) {
    ClassFile scheduler = classes.read(Names.SCHEDULER);
    SchedulerChange trial = new SchedulerChange();
    if (scheduler != null) {
      trial.cv = new Nowhere();
      scheduler.read(trial);
    }
    return trial.foundSecondHalf && trial.fields.size() == CurrentHooks.FIELDS.size()
        ? null
        : "its Scheduler runs events in another way";
  }

  /** Takes a trial's output. */
  private static final class Nowhere extends ClassVisitor {
    Nowhere() {
      super(ASM9);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String generics, String[] thrown) {
      return new MethodVisitor(ASM9) {};
    }
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access, String name, String descriptor, String generics, Object value) {
    if (CurrentHooks.FIELDS.contains(name)) {
      if (fields.isEmpty()) {
        pad("before");
      }
      fields.put(name, descriptor);
    } else if (name.equals("_simulationTimeAtReset")) {
      pad("after");
    }
    return super.visitField(access, name, descriptor, generics, value);
  }

  private void pad(String where) {
    for (int i = 0; i < PADDING_REFERENCES; i++) {
      super.visitField(
          ACC_PRIVATE | ACC_TRANSIENT | ACC_SYNTHETIC,
          VIEW + where + i,
          "Ljava/lang/Object;",
          null,
          null);
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String descriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, method, descriptor, generics, thrown);
    return method.equals(LOOP) && descriptor.equals("()Z") ? new Halves(next) : new Views(next);
  }

  @Override
  public void visitEnd() {
    for (Map.Entry<String, String> field : fields.entrySet()) {
      addView(field.getKey(), field.getValue());
    }
    super.visitEnd();
  }

  /** Adds {@code note = note(this); return note == null ? field : field(note, index);}. */
  private void addView(String field, String descriptor) {
    MethodVisitor code =
        cv.visitMethod(ACC_PRIVATE | ACC_SYNTHETIC, VIEW + field, "()" + descriptor, null, null);
    Label real = new Label();
    code.visitCode();
    code.visitVarInsn(ALOAD, 0);
    Emit.call(code, CurrentHooks.class, "note");
    code.visitInsn(DUP);
    code.visitJumpInsn(IFNULL, real);
    code.visitLdcInsn(CurrentHooks.FIELDS.indexOf(field));
    Emit.call(code, CurrentHooks.class, "field");
    code.visitTypeInsn(CHECKCAST, Type.getType(descriptor).getInternalName());
    code.visitInsn(ARETURN);
    code.visitLabel(real);
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, Names.SCHEDULER, field, descriptor);
    code.visitInsn(ARETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  /** Reads the fields through their views. */
  private static class Views extends MethodVisitor {
    boolean redirects = true;

    Views(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (redirects
          && opcode == GETFIELD
          && owner.equals(Names.SCHEDULER)
          && CurrentHooks.FIELDS.contains(name)) {
        mv.visitMethodInsn(INVOKESPECIAL, owner, VIEW + name, "()" + descriptor, false);
      } else {
        super.visitFieldInsn(opcode, owner, name, descriptor);
      }
    }
  }

  /** The second half begins behind the first {@code return} after the note is taken. */
  private final class Halves extends Views {
    private final Label secondHalf = new Label();
    private boolean taken;
    private int noteSlot = -1;
    private boolean returned;

    Halves(MethodVisitor next) {
      super(next);
      redirects = false;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      mv.visitVarInsn(ALOAD, 0);
      Emit.call(mv, LoopHooks.class, "skipsTaking");
      mv.visitJumpInsn(IFNE, secondHalf);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      taken |= owner.equals(Names.LIST) && name.equals("removeFirst");
      foundSecondHalf |= redirects && name.equals("eventRoutine");
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
      if (taken && noteSlot < 0 && opcode == ASTORE) {
        noteSlot = slot;
      }
      super.visitVarInsn(opcode, slot);
    }

    @Override
    public void visitInsn(int opcode) {
      returned |= noteSlot >= 0 && opcode == IRETURN;
      super.visitInsn(opcode);
    }

    @Override
    public void visitLabel(Label label) {
      super.visitLabel(label);
      if (returned && !redirects) {
        redirects = true;
        mv.visitVarInsn(ALOAD, 0);
        mv.visitVarInsn(ALOAD, noteSlot);
        Emit.call(mv, LoopHooks.class, "skipsRunning");
        mv.visitJumpInsn(IFEQ, secondHalf);
        mv.visitInsn(ICONST_1);
        mv.visitInsn(IRETURN);
        mv.visitLabel(secondHalf);
      }
    }
  }
}
