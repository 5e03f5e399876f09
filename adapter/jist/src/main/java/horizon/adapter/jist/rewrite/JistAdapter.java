package horizon.adapter.jist.rewrite;

import horizon.adapter.jist.LoopHooks;
import horizon.adapter.jist.repair.Repairs;
import horizon.bytecode.Adapter;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.ParentChange;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import horizon.engine.Setup;
import horizon.engine.Sync;
import java.lang.instrument.Instrumentation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.bytebuddy.jar.asm.MethodVisitor;
import org.jspecify.annotations.Nullable;

/** Decides how each class is changed for JiST. */
public final class JistAdapter implements Adapter {
  /** The rewriter's classes that hold a blocked method's variables. They are written only once. */
  private static final String SAVED_FRAME = "_jistcont_";

  /** Their state is an event's own, or is used only in order or while a class is loaded. */
  private static final Set<String> LOOKED_AFTER =
      Set.of(
          "BlockingSleep",
          "Bootstrap",
          "ClassTraversal",
          "Controller",
          "ControllerRemote",
          "Entity",
          "EntityRef",
          "Event",
          "JistAPI",
          "JistAPI_Impl",
          "JistException",
          "Main",
          "Pool",
          "RemoteJist",
          "Scheduler");

  private @Nullable Setup setup;
  private @Nullable Instrumentation instrumentation;

  /** Null until JiST is seen, so that other programs load no more of the adapter. */
  private volatile @Nullable Bridges bridges;

  @Override
  public String host() {
    return "jist";
  }

  @Override
  public String supported() {
    return Bridges.HOST + " " + Bridges.VERSION;
  }

  @Override
  public void start(Setup given, Instrumentation jvm) {
    setup = given;
    instrumentation = jvm;
  }

  @Override
  public boolean isHosts(String className) {
    return className.startsWith(Names.RUNTIME);
  }

  @Override
  public boolean looksAfter(String className) {
    if (!isHosts(className)) {
      return sawHost() && (className.startsWith("org/apache/bcel/") || isSavedFrame(className));
    }
    int nested = className.indexOf('$');
    return className.startsWith(Names.REWRITER)
        || LOOKED_AFTER.contains(
            className.substring(Names.RUNTIME.length(), nested < 0 ? className.length() : nested));
  }

  private static boolean isSavedFrame(String className) {
    return className.startsWith(SAVED_FRAME, className.lastIndexOf('/') + 1);
  }

  @Override
  public List<String> loadTimeCode() {
    return List.of("org/apache/bcel/", Names.REWRITER, Names.RUNTIME + "ClassTraversal");
  }

  @Override
  public boolean sawHost() {
    return bridges != null;
  }

  @Override
  public byte @Nullable [] repair(ClassFile loaded) {
    if (bridges == null && (isHosts(loaded.name()) || usesEvents(loaded))) {
      meetHost();
    }
    return bridges == null ? null : Repairs.apply(loaded);
  }

  /** A program that embeds JiST is loaded before it. */
  private static boolean usesEvents(ClassFile loaded) {
    for (Reference use : loaded.references()) {
      if (use.owner().equals(Names.EVENT)) {
        return true;
      }
    }
    return false;
  }

  private synchronized void meetHost() {
    if (bridges == null) {
      LoopHooks.start(Objects.requireNonNull(setup), Objects.requireNonNull(instrumentation));
      Repairs.start(instrumentation);
      bridges = new Bridges();
    }
  }

  @Override
  public void plan(ClassFile loaded, Rewrite rewrite) {
    Bridges required = bridges;
    if (required == null || !required.areMetFor(loaded, Names.CONTROLLER)) {
      return;
    }
    String name = loaded.name();
    boolean isController = name.equals(Names.CONTROLLER);
    if (isController) {
      rewrite.add(new LoopChange());
    } else if (name.equals(Names.RUNTIME + "Main") || name.endsWith("Jist$JobQueueServer")) {
      rewrite.add(new RemoteChange());
    }
    if (Objects.requireNonNull(setup).sync().mayRunAhead()) {
      ViewChange.plan(loaded, rewrite);
      if (isController) {
        rewrite.add(new OrderChange());
      } else if (name.equals(Names.REWRITER)) {
        rewrite.add(new LoaderChange());
      } else if (isSavedFrame(name)) {
        new Hierarchy(loaded).rememberOrigin();
      }
    }
    if (setup.sync() != Sync.STOCK) {
      HeapChange.plan(loaded, new Hierarchy(loaded), rewrite);
      ReflectionChange.plan(loaded, rewrite);
      AodvChange.plan(loaded, rewrite);
    }
    if (setup.trace() != null && name.equals(Names.HEAP)) {
      rewrite.add(new ParentChange(Names.EVENT, Map.of("insert", 0)));
    } else if (setup.trace() != null && name.equals(Names.EVENT)) {
      rewrite.add(ParentChange.ofEvents(name));
    }
    if (isHosts(name)) {
      required.plan(name, new Hierarchy(loaded), rewrite);
    }
    if (loaded.hasFrames() && (isController || name.equals(Names.REWRITER))) {
      rewrite.computeFrames();
    }
  }

  private static final class RemoteChange extends EntryHooks {
    @Override
    protected void atEntry(Method method, MethodVisitor code) {
      if (method.name().equals("runServer") || method.name().equals("getRemote")) {
        Emit.call(code, LoopHooks.class, "goingRemote");
      }
    }
  }
}
