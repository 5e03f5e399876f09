package horizon.guard;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Initialization;
import horizon.bytecode.Obstacle;
import horizon.engine.Lanes;
import horizon.guard.rewrite.ClassRewrite;
import horizon.guard.rewrite.Records;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gives every class of the program the guard's hooks, and takes them out again. */
final class Rewriter implements ClassFileTransformer {
  private final Instrumentation instrumentation;
  private final Program program;

  /** The names of the classes that have their hooks, for each loader. */
  private final Map<ClassLoader, Set<String>> rewritten = new WeakHashMap<>();

  private volatile boolean on;
  private volatile @Nullable Class<?> blunt;

  Rewriter(Instrumentation instrumentation, Program program) {
    this.instrumentation = instrumentation;
    this.program = program;
  }

  @Override
  public byte @Nullable [] transform(
      Module module,
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (loader == null) {
      return null;
    }
    byte[] safe =
        redefined != null && redefined.isRecord() ? Records.safeToRetransform(bytes) : null;
    if (!on || !program.needsHooks(module, loader, name)) {
      return safe;
    }
    byte[] hooked = withHooks(loader, name, redefined, safe != null ? safe : bytes);
    return hooked != null ? hooked : safe;
  }

  private byte @Nullable [] withHooks(
      ClassLoader loader, @Nullable String name, @Nullable Class<?> redefined, byte[] bytes) {
    try {
      ClassRewrite rewrite = new ClassRewrite(loader, bytes, program);
      byte[] result;
      try {
        result = rewrite.apply(redefined != null && redefined == blunt);
      } catch (IllegalStateException refusal) {
        // The event that first runs its code does so alone, and all after it in order.
        Obstacle.raise(
            String.valueOf(name).replace('/', '.')
                + " cannot be guarded ("
                + refusal.getMessage()
                + ")");
        result = rewrite.apply(true);
      }
      if (name != null) {
        SourceFiles.note(name, rewrite.sourceFile());
      }
      namesIn(loader).add(name != null ? name : new ClassFile(loader, bytes).name());
      return result;
    } catch (RuntimeException | LinkageError failure) {
      refuse(String.valueOf(name).replace('/', '.'), failure);
      return null;
    }
  }

  private static void refuse(String className, Throwable failure) {
    Obstacle.raise(className + " cannot be guarded (" + failure + ")");
    Lanes.beforeUnguarded(className + ", which cannot be guarded,", true);
  }

  /** Rewrites the loaded classes that lack their hooks. Those loaded later get them at once. */
  void addHooks() {
    on = true;
    List<Class<?>> lacking = new ArrayList<>();
    for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
      ClassLoader loader = loaded.getClassLoader();
      if (loader == null || loaded.isArray()) {
        continue;
      }
      String name = loaded.getName().replace('.', '/');
      if (!program.needsHooks(loaded.getModule(), loader, name) || namesIn(loader).contains(name)) {
        continue;
      }
      if (instrumentation.isModifiableClass(loaded)) {
        lacking.add(loaded);
      } else if (!name.contains("$$Lambda")
          && !name.contains("$$TypeSwitch")
          && !name.contains("$$InjectedInvoker")) {
        Obstacle.raise("the hidden class " + loaded.getName() + " cannot be guarded");
      }
    }
    if (retransform(lacking) != null) {
      for (Class<?> type : lacking) {
        addHooksAlone(type);
      }
    }
  }

  private void addHooksAlone(Class<?> type) {
    if (retransform(List.of(type)) == null) {
      return;
    }
    blunt = type;
    Throwable failure = retransform(List.of(type));
    blunt = null;
    // A class that does not link even so has never run, and never will.
    if (failure != null && Initialization.isDone(type)) {
      refuse(type.getName(), failure);
    }
  }

  void removeHooks() {
    on = false;
    List<Class<?>> hooked = new ArrayList<>();
    for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
      ClassLoader loader = loaded.getClassLoader();
      if (loader != null && namesIn(loader).remove(loaded.getName().replace('.', '/'))) {
        hooked.add(loaded);
      }
    }
    if (retransform(hooked) != null) {
      for (Class<?> type : hooked) {
        // Hooks that stay only cost time.
        retransform(List.of(type));
      }
    }
  }

  /** Returns what went wrong, in which case no class has changed; null if all have. */
  private @Nullable Throwable retransform(List<Class<?>> types) {
    try {
      if (!types.isEmpty()) {
        instrumentation.retransformClasses(types.toArray(new Class<?>[0]));
      }
      return null;
    } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError failure) {
      return failure;
    }
  }

  private Set<String> namesIn(ClassLoader loader) {
    synchronized (rewritten) {
      Set<String> names = rewritten.get(loader);
      if (names == null) {
        names = ConcurrentHashMap.newKeySet();
        rewritten.put(loader, names);
      }
      return names;
    }
  }
}
