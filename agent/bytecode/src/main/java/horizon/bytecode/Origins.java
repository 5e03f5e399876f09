package horizon.bytecode;

import horizon.engine.Lanes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whose a class is. */
public final class Origins {
  private static final List<String> AGENT_PACKAGES =
      List.of("agent/", "engine/", "bytecode/", "guard/", "partition/", "adapter/", "shaded/");

  /** Is initialized on first use, which most runs never get to. */
  private static final class Jdk {
    static final Set<String> PACKAGES = new HashSet<>();

    static {
      for (Module module : ModuleLayer.boot().modules()) {
        if (isJdks(module, null)) {
          for (String name : module.getPackages()) {
            PACKAGES.add(name.replace('.', '/'));
          }
        }
      }
    }
  }

  private Origins() {}

  public static boolean isInJdksPackage(String internalName) {
    return Jdk.PACKAGES.contains(
        internalName.substring(0, Math.max(0, internalName.lastIndexOf('/'))));
  }

  public static boolean isJdks(Module module, @Nullable String internalName) {
    return (module.isNamed()
            && (module.getName().startsWith("jdk.") || module.getName().startsWith("java.")))
        || (internalName != null && internalName.startsWith("jdk/internal/"));
  }

  public static boolean isAgents(@Nullable String internalName) {
    String root = "horizon/";
    if (internalName != null && internalName.startsWith(root)) {
      for (String part : AGENT_PACKAGES) {
        if (internalName.startsWith(part, root.length())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the classes of a loader can call the hooks. */
  public static boolean seesAgent(ClassLoader loader) {
    try {
      return Class.forName(Lanes.class.getName(), false, loader) == Lanes.class;
    } catch (ClassNotFoundException hidden) {
      return false;
    }
  }
}
