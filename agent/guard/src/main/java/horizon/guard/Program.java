package horizon.guard;

import horizon.bytecode.Adapter;
import horizon.bytecode.Obstacle;
import horizon.bytecode.Origins;
import horizon.guard.rewrite.ClassRewrite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the JDK's classes, the agent's and the hosts' from the model's. */
final class Program implements ClassRewrite.Scope {
  private final List<Adapter> adapters;

  private volatile boolean takesMonitors;

  Program(List<Adapter> adapters) {
    this.adapters = adapters;
  }

  boolean needsHooks(Module module, ClassLoader loader, @Nullable String name) {
    if (loader == ClassLoader.getPlatformClassLoader()
        || Origins.isJdks(module, name)
        || (name != null && isTrusted(name))) {
      return false;
    }
    if (!Origins.seesAgent(loader)) {
      Obstacle.raise(
          String.valueOf(name).replace('/', '.')
              + " has a class loader that does not see the agent");
      return false;
    }
    return true;
  }

  boolean takesMonitors() {
    return takesMonitors;
  }

  @Override
  public boolean isJdks(String name) {
    return Origins.isInJdksPackage(name);
  }

  @Override
  public boolean isHosts(String name) {
    for (Adapter adapter : adapters) {
      if (adapter.isHosts(name)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isTrusted(String name) {
    for (Adapter adapter : adapters) {
      if (adapter.looksAfter(name)) {
        return true;
      }
    }
    return Origins.isAgents(name) || name.startsWith("horizon/api/");
  }

  @Override
  public void sawMonitor() {
    takesMonitors = true;
  }
}
