package horizon.adapter.jist;

import horizon.bytecode.HostRules;
import horizon.bytecode.Reference;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What JiST's API can do to the order of events. */
final class JistRules implements HostRules {
  static final String RUNTIME = "jist.runtime.";

  private static final Set<String> SETTINGS = Set.of("setSimUnits", "setLog", "installRewrite");

  @Override
  public boolean isHostClass(Class<?> type) {
    return type.getName().startsWith(RUNTIME);
  }

  /** The heap may put any new event before its ties. */
  @Override
  public boolean cutsIn(Class<?> owner, Reference use) {
    return true;
  }

  @Override
  public boolean changesWholeRun(Class<?> owner, Reference call) {
    return SETTINGS.contains(call.name());
  }

  @Override
  public @Nullable String listenerOf(Class<?> owner) {
    return null;
  }

  @Override
  public boolean dependsOnOrder(Class<?> owner) {
    return true;
  }
}
