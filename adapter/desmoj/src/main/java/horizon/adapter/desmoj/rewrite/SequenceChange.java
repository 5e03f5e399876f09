package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import horizon.adapter.desmoj.Note;
import horizon.adapter.desmoj.NoteSequence;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.KnownCode;
import horizon.bytecode.Reference;
import horizon.bytecode.Replacements;
import horizon.bytecode.Rewrite;
import horizon.bytecode.TypeSwap;
import horizon.bytecode.WriteHook;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Puts a {@link NoteSequence} in the place of the default event list's tree, in a class that uses
 * that.
 */
final class SequenceChange extends Rewrite.Change {
  private static final String TREE = "org/apache/commons/collections/list/TreeList";
  private static final String FIELD = "eTreeList";
  private static final String SEQUENCE = Type.getInternalName(NoteSequence.class);

  private static final KnownCode LIST =
      new KnownCode(0x2ff1a5e72b6dc942L, 0x7c9f69b032777af3L)
          .with(Names.TREE_LIST, "insert isEmpty")
          .with(Names.NOTE, "equals getTime getPriority")
          .with(Names.INSTANT, "equals isBefore isAfter isEqual");

  private SequenceChange() {}

  /** It must follow the class's bridge, which uses the field too. */
  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    if (loaded.name().equals(Names.NOTE)) {
      for (String sortKey : List.of("_myTimeInstant", "_myPriority")) {
        new WriteHook(Names.NOTE, sortKey, NoteSequence.class, "changing")
            .plan(loaded, classes, rewrite);
      }
    } else if (usesTree(loaded) && LIST.isSeenBy(loaded)) {
      rewrite.add(new TypeSwap(TREE, NoteSequence.class));
      if (loaded.name().equals(Names.TREE_LIST)) {
        rewrite.computeFrames();
        rewrite.add(new SequenceChange());
        Replacements.note("event-list");
      }
    }
  }

  private static boolean usesTree(ClassFile loaded) {
    for (Reference reference : loaded.references()) {
      if (reference.name().equals(FIELD) && reference.descriptor().equals(Names.a(TREE))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String methodDescriptor, String generics, String[] thrown) {
    return new MethodVisitor(
        ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (method.equals("insert") && name.equals("isEmpty")) {
          returnIfPlaced(mv);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    };
  }

  /** Precedes the search, with the list on the stack and the note in the first variable. */
  private static void returnIfPlaced(MethodVisitor code) {
    Label search = new Label();
    code.visitInsn(DUP);
    code.visitFieldInsn(GETFIELD, Names.TREE_LIST, FIELD, Names.a(SEQUENCE));
    code.visitVarInsn(ALOAD, 1);
    String place = "(" + Type.getDescriptor(Note.class) + ")Z";
    code.visitMethodInsn(INVOKEVIRTUAL, SEQUENCE, "place", place, false);
    code.visitJumpInsn(IFEQ, search);
    code.visitInsn(RETURN);
    code.visitLabel(search);
  }
}
