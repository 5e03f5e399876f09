package horizon.agent;

import horizon.bytecode.Adapter;
import horizon.bytecode.ApiBinding;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Obstacle;
import horizon.bytecode.Origins;
import horizon.bytecode.OutsideOrdering;
import horizon.bytecode.ReferenceBridges;
import horizon.bytecode.Rewrite;
import horizon.engine.ClassLoads;
import horizon.engine.Lanes;
import horizon.engine.Setup;
import horizon.engine.report.Messages;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites the classes of the host and the model as they are loaded. */
final class Transformer implements ClassFileTransformer {
  private final Instrumentation instrumentation;
  private final List<Adapter> adapters;
  private final boolean mayRunAhead;
  private final boolean mayGuard;

  Transformer(Instrumentation instrumentation, List<Adapter> adapters, Setup setup) {
    this.instrumentation = instrumentation;
    this.adapters = adapters;
    mayRunAhead = setup.sync().mayRunAhead();
    mayGuard = setup.guard() != null;
  }

  @Override
  public byte @Nullable [] transform(
      Module module,
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    boolean isApi = ApiBinding.API.equals(name);
    if (!isApi && (loader == null || Origins.isJdks(module, name) || Origins.isAgents(name))) {
      return null;
    }
    ClassLoads.note();
    byte[] repaired = null;
    // The JVM drops what a transformer throws, and loads the class as it was.
    try {
      openToAgent(module);
      ClassLoader seenBy = loader == null ? ClassLoader.getSystemClassLoader() : loader;
      ClassFile loaded = new ClassFile(seenBy, bytes);
      for (Adapter adapter : adapters) {
        byte[] result = adapter.repair(loaded);
        if (result != null) {
          repaired = result;
          loaded = new ClassFile(seenBy, result);
        }
      }
      byte[] rewritten = rewrite(loaded, isApi);
      return rewritten != null ? rewritten : repaired;
    } catch (RuntimeException | LinkageError failure) {
      refuse(name, "cannot be rewritten (" + failure + ")");
      return repaired;
    }
  }

  private byte @Nullable [] rewrite(ClassFile loaded, boolean isApi) {
    Rewrite rewrite = new Rewrite(loaded);
    if (isApi) {
      rewrite.add(new ApiBinding());
    } else {
      if (mayRunAhead) {
        ReferenceBridges.plan(loaded, mayGuard, rewrite);
        OutsideOrdering.plan(loaded, rewrite);
      }
      for (Adapter adapter : adapters) {
        adapter.plan(loaded, rewrite);
      }
    }
    if (rewrite.isEmpty()) {
      return null;
    }
    if (!Origins.seesAgent(loaded.loader())) {
      refuse(loaded.name(), "has a class loader that does not see the agent");
      return null;
    }
    return rewrite.apply();
  }

  /** The agent reads the fields that hold units, which a model's module need not open. */
  private void openToAgent(Module module) {
    if (!module.isNamed()) {
      return;
    }
    Module agent = Transformer.class.getModule();
    Map<String, Set<Module>> opens = new HashMap<>();
    for (String name : module.getPackages()) {
      if (!module.isOpen(name, agent)) {
        opens.put(name, Set.of(agent));
      }
    }
    if (!opens.isEmpty()) {
      instrumentation.redefineModule(module, Set.of(), Map.of(), opens, Set.of(), Map.of());
    }
  }

  private static void refuse(@Nullable String name, String why) {
    if (Obstacle.reason() == null) {
      Obstacle.raise(String.valueOf(name).replace('/', '.') + " " + why);
      Messages.sayOnce(Obstacle.reason() + Messages.SO_IN_ORDER);
    }
    Lanes.beforeUnguarded(name + ", which cannot be guarded,", true);
  }
}
