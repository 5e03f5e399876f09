package horizon.adapter.ssj.rewrite;

import horizon.adapter.ssj.fast.StockTree;
import static horizon.adapter.ssj.rewrite.Names.EVENT;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;

import horizon.adapter.ssj.fast.ArrayTree;
import horizon.adapter.ssj.fast.TreeHooks;
import horizon.bytecode.Bridge;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.KnownCode;
import horizon.bytecode.Replacements;
import horizon.bytecode.Rewrite;
import java.util.List;
import java.util.Set;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Begins each operation of SSJ's default event list with {@link TreeHooks}. */
final class TreeChange extends EntryHooks {
  private static final String TREE = Names.SSJ + "simevents/eventlist/SplayTree";
  private static final String ENTRY = TREE + "$Entry";
  private static final String AN_ENTRY = "L" + ENTRY + ";";
  private static final String ARRAYS = "horizon$arrays";
  private static final String USUAL =
      "isEmpty clear getFirst removeFirst add addFirst addBefore addAfter remove";
  private static final Set<String> HOOKED = Set.of(USUAL.split(" "));

  /** By the number of an operation's arguments. */
  private static final List<String> TESTS = List.of("takes", "takesNew", "takesPair");

  private static final KnownCode KNOWN =
      new KnownCode(0x6677d8011128616dL)
          .with(TREE, USUAL + " <init> myCompareTo splay findEntry successor predecessor")
          .with(EVENT, "compareTo time priority getRa setRa");

  private TreeChange() {}

  /** It must precede the {@link ListChange}, whose code is to run first. */
  static void plan(ClassFile loaded, Rewrite rewrite) {
    if (loaded.name().equals(TREE) && KNOWN.isSeenBy(loaded)) {
      rewrite.computeFrames();
      rewrite.add(new TreeChange());
      Replacements.note("event-list");
    }
  }

  static void planBridges(ClassFile loaded, Rewrite rewrite) {
    if (loaded.name().equals(TREE) && KNOWN.isSeenBy(loaded)) {
      rewrite.add(
          new Bridge(TREE, StockTree.class)
.add("horizonPatience", "horizon$patience:I").bind("horizonChanges", "modCount:I")
              .bind("horizonArrays", ARRAYS + ":" + Type.getDescriptor(ArrayTree.class))
              .bind("horizonRoot", "root:" + AN_ENTRY)
              .bind("horizonNewEntry", "add(L" + EVENT + ";" + AN_ENTRY + ")" + AN_ENTRY)
              .change());
    } else if (loaded.name().equals(ENTRY) && KNOWN.isSeenBy(loaded)) {
      rewrite.add(
          new Bridge(ENTRY, StockTree.Entry.class).bind("horizonEvent", "event:L" + EVENT + ";")
              .bind("horizonLeft", "left:" + AN_ENTRY)
              .bind("horizonRight", "right:" + AN_ENTRY)
              .change());
    }
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    if (!method.isCallableOnInstance()) {
      return;
    }
    if (!HOOKED.contains(method.name())) {
      call(code, "handBack", 0);
      return;
    }
    int arguments = Type.getArgumentCount(method.descriptor());
    Type result = Type.getReturnType(method.descriptor());
    Label stock = new Label();
    call(code, method.name().equals("remove") ? "takesEvent" : TESTS.get(arguments), arguments);
    code.visitJumpInsn(Opcodes.IFEQ, stock);
    call(code, method.name(), arguments);
    if (result.getSort() == Type.OBJECT) {
      code.visitTypeInsn(Opcodes.CHECKCAST, EVENT);
    }
    code.visitInsn(result.getOpcode(Opcodes.IRETURN));
    code.visitLabel(stock);
  }

  /** The field is not transient, so that a library that copies a simulator copies its events. */
  @Override
  public void visitEnd() {
    cv.visitField(Opcodes.ACC_PRIVATE, ARRAYS, Type.getDescriptor(ArrayTree.class), null, null)
        .visitEnd();
    super.visitEnd();
  }

  private static void call(MethodVisitor code, String hook, int arguments) {
    for (int slot = 0; slot <= arguments; slot++) {
      code.visitVarInsn(ALOAD, slot);
    }
    Emit.call(code, TreeHooks.class, hook);
  }
}
