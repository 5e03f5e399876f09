package horizon.adapter.ssj.rewrite;

import static horizon.adapter.ssj.rewrite.Names.EVENT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import horizon.adapter.ssj.fast.ArrayTree;
import horizon.adapter.ssj.fast.StockTree;
import horizon.adapter.ssj.fast.TreeHooks;
import horizon.bytecode.Bridge;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Detour;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.KnownCode;
import horizon.bytecode.Reference;
import horizon.bytecode.Replacements;
import horizon.bytecode.Rewrite;
import horizon.bytecode.WriteHook;
import java.util.Map;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Begins each operation of SSJ's default event list with {@link TreeHooks}. */
final class TreeChange extends Detour {
  private static final String TREE = Names.SSJ + "simevents/eventlist/SplayTree";
  private static final String ENTRY = TREE + "$Entry";
  private static final String AN_ENTRY = "L" + ENTRY + ";";
  private static final String ARRAYS = "horizon$arrays";

  private static final Map<String, String> TESTS =
      Map.of(
          "isEmpty", "takes",
          "clear", "takes",
          "getFirst", "takes",
          "removeFirst", "takes",
          "remove", "takesEvent",
          "add", "takesNew",
          "addFirst", "takesNew",
          "addBefore", "takesPair",
          "addAfter", "takesPair");

  private static final String TIME = "eventTime";
  private static final WriteHook RETIMING = new WriteHook(EVENT, TIME, TreeHooks.class, "retiming");

  private static final KnownCode KNOWN =
      new KnownCode(0x6677d8011128616dL)
          .with(
              TREE,
              String.join(" ", TESTS.keySet())
                  + " <init> myCompareTo splay findEntry successor predecessor")
          .with(EVENT, "compareTo time priority getRa setRa");

  private TreeChange() {
    super(TreeHooks.class, TESTS);
  }

  /** It must precede the {@link ListChange}, whose code is to run first. */
  static void plan(ClassFile loaded, Rewrite rewrite) {
    if (loaded.name().equals(TREE) && KNOWN.isSeenBy(loaded)) {
      rewrite.computeFrames();
      rewrite.add(new TreeChange());
      Replacements.note("event-list");
    }
  }

  /** It must follow the {@link Accessors}, which write an event's time too. */
  static void planLast(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    RETIMING.plan(loaded, classes, rewrite);
    if (mayReflectOnTime(loaded)) {
      TreeHooks.standDown();
    }
    if (loaded.name().equals(TREE) && KNOWN.isSeenBy(loaded)) {
      rewrite.add(
          new Bridge(TREE, StockTree.class)
              .add("horizonPatience", "horizon$patience:I")
              .bind("horizonChanges", "modCount:I")
              .bind("horizonArrays", ARRAYS + ":" + Type.getDescriptor(ArrayTree.class))
              .bind("horizonRoot", "root:" + AN_ENTRY)
              .bind("horizonNewEntry", "add(L" + EVENT + ";" + AN_ENTRY + ")" + AN_ENTRY)
              .change());
    } else if (loaded.name().equals(ENTRY) && KNOWN.isSeenBy(loaded)) {
      rewrite.add(
          new Bridge(ENTRY, StockTree.Entry.class)
              .bind("horizonEvent", "event:L" + EVENT + ";")
              .bind("horizonLeft", "left:" + AN_ENTRY)
              .bind("horizonRight", "right:" + AN_ENTRY)
              .change());
    }
  }

  private static boolean mayReflectOnTime(ClassFile loaded) {
    for (Reference use : loaded.references()) {
      if (use.name().equals("getDeclaredField") || use.name().equals("findVarHandle")) {
        return new String(loaded.bytes(), ISO_8859_1).contains(TIME);
      }
    }
    return false;
  }

  /** The field is not transient, so that a library that copies a simulator copies its events. */
  @Override
  public void visitEnd() {
    cv.visitField(Opcodes.ACC_PRIVATE, ARRAYS, Type.getDescriptor(ArrayTree.class), null, null)
        .visitEnd();
    super.visitEnd();
  }
}
