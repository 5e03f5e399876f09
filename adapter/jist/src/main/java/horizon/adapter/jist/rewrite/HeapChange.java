package horizon.adapter.jist.rewrite;

import static horizon.adapter.jist.rewrite.Names.HEAP;

import horizon.adapter.jist.fast.CallHeap;
import horizon.adapter.jist.fast.HeapHooks;
import horizon.bytecode.Bridge;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Detour;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.KnownCode;
import horizon.bytecode.Replacements;
import horizon.bytecode.Rewrite;
import horizon.bytecode.WriteHook;
import java.util.Map;
import net.bytebuddy.jar.asm.Type;

/** Begins each operation of JiST's heap with {@link HeapHooks}. */
final class HeapChange {
  private static final Map<String, String> TESTS =
      Map.of(
          "size", "takes",
          "isEmpty", "takes",
          "insert", "takesNew",
          "peekFirst", "takesFirst",
          "removeFirst", "takesFirst");
  private static final KnownCode KNOWN =
      new KnownCode(0x8a991e3d739c0128L, 0x7b6362aaf37ee951L)
          .with(HEAP, "insert size isEmpty peekFirst removeFirst heapify");

  private static final WriteHook RETIMING =
      new WriteHook(Names.EVENT, "time", HeapHooks.class, "retiming");

  private HeapChange() {}

  /** It must precede the class's other bridge. */
  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    RETIMING.plan(loaded, classes, rewrite);
    if (loaded.name().equals(HEAP) && KNOWN.isSeenBy(loaded)) {
      if (loaded.hasFrames()) {
        rewrite.computeFrames();
      }
      rewrite.add(new Detour(HeapHooks.class, TESTS));
      rewrite.add(
          new Bridge(HEAP, HeapHooks.StockHeap.class)
              .add("horizonArrays", "horizon$arrays:" + Type.getDescriptor(CallHeap.class))
              .add("horizonIsHandedBack", "horizon$isHandedBack:Z")
              .bind("horizonFill", "items:[" + Names.AN_EVENT)
              .bind("horizonCount", "size:I")
              .change());
      Replacements.note("event-list");
    }
  }
}
