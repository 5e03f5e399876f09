package horizon.adapter.desmoj;

import horizon.bytecode.HostRules;
import horizon.bytecode.Reference;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What DESMO-J's API can do to the order of events. */
public final class DesmojRules implements HostRules {
  static final String SIMULATOR = "desmoj.core.simulator.";

  private static final Set<String> CUTS_IN =
      Set.of(
          "cancel",
          "reSchedule",
          "reSchedulePreempt",
          "scheduleBefore",
          "scheduleAfter",
          "schedulePreempt",
          "setSchedulingPriority",
          "stop");

  private static final Set<String> EXPERIMENT_WIDE =
      Set.of(
          "<init>",
          "traceOn",
          "traceOff",
          "tracePeriod",
          "debugOn",
          "debugOff",
          "debugPeriod",
          "report",
          "writeReport",
          "finish",
          "randomizeConcurrentEvents",
          "setEventList",
          "setEpsilon",
          "setReferenceUnit",
          "setTimeFormatter");

  DesmojRules() {}

  static boolean isDesmojs(Class<?> type) {
    return type.getName().startsWith("desmoj.core.")
        || type.getName().startsWith("desmoj.extensions.");
  }

  /** Whether a method changes what every event depends on, or looks at every unit's objects. */
  public static boolean changesWholeRun(String owner, String method, String descriptor) {
    return switch (owner) {
      case SIMULATOR + "Experiment" ->
          EXPERIMENT_WIDE.contains(method)
              || method.endsWith("Receiver")
              || (method.equals("stop") && !descriptor.equals("()V"));
      case SIMULATOR + "Model" -> method.equals("reset");
      case SIMULATOR + "TimeOperations" -> method.startsWith("set");
      case "desmoj.core.dist.DistributionManager" -> method.endsWith("All");
      case "desmoj.core.report.MessageDistributor" ->
          method.startsWith("switch") || method.equals("register") || method.equals("deRegister");
      default -> false;
    };
  }

  @Override
  public boolean changesWholeRun(Class<?> owner, Reference call) {
    // A statistic with a supplier and a flag for "automatic" may observe the clock.
    boolean observesClock =
        call.name().equals("addObserver")
            ? owner.getName().equals(SIMULATOR + "SimClock")
            : call.isConstructor()
                && call.descriptor().contains("ValueSupplier;")
                && call.descriptor().endsWith("ZZZ)V");
    return observesClock || changesWholeRun(owner.getName(), call.name(), call.descriptor());
  }

  @Override
  public boolean isHostClass(Class<?> type) {
    return isDesmojs(type);
  }

  @Override
  public boolean cutsIn(Class<?> owner, Reference use) {
    String name = owner.getName();
    return CUTS_IN.contains(use.name())
        || name.equals(SIMULATOR + "SimProcess")
        || name.equals(SIMULATOR + "Scheduler")
        || name.startsWith("desmoj.core.advancedModellingFeatures.")
        || name.startsWith("desmoj.extensions.");
  }

  @Override
  public @Nullable String listenerOf(Class<?> owner) {
    return owner.getName().equals(SIMULATOR + "QueueBased")
        ? "desmoj.core.observer.Observer"
        : null;
  }

  @Override
  public boolean dependsOnOrder(Class<?> owner) {
    return !owner.getName().startsWith(SIMULATOR + "Time");
  }
}
