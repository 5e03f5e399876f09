package horizon.adapter.ssj;

import horizon.bytecode.HostRules;
import horizon.bytecode.Reference;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What SSJ's API can do to the order of events. */
final class SsjRules implements HostRules {
  static final String EVENTS = "umontreal.ssj.simevents.";

  private static final Set<String> EVENT_CUTS_IN =
      Set.of(
          "scheduleNext",
          "scheduleBefore",
          "scheduleAfter",
          "reschedule",
          "cancel",
          "setPriority",
          "setTime");
  private static final Set<String> SIMULATOR_READS =
      Set.of("time", "getDefaultSimulator", "isStopped", "isSimulating");

  static boolean isSsjs(Class<?> type) {
    return type.getName().startsWith("umontreal.ssj.");
  }

  @Override
  public boolean isHostClass(Class<?> type) {
    return isSsjs(type)
        || type == SsjEvent.class
        || type == SsjSimulator.class
        || type == SsjProbe.class;
  }

  @Override
  public boolean cutsIn(Class<?> owner, Reference use) {
    String member = use.name();
    return switch (owner.getName()) {
      case EVENTS + "Event" -> use.isField() || EVENT_CUTS_IN.contains(member);
      case EVENTS + "Sim", EVENTS + "Simulator" -> !SIMULATOR_READS.contains(member);
      case EVENTS + "Continuous" -> member.endsWith("Integ");
      default -> owner.getName().startsWith(EVENTS + "eventlist.");
    };
  }

  @Override
  public @Nullable String listenerOf(Class<?> owner) {
    return switch (owner.getName()) {
      case "umontreal.ssj.stat.StatProbe" -> "umontreal.ssj.stat.ObservationListener";
      case "umontreal.ssj.stat.list.ListOfStatProbes" ->
          "umontreal.ssj.stat.list.ArrayOfObservationListener";
      case "umontreal.ssj.stat.matrix.MatrixOfStatProbes" ->
          "umontreal.ssj.stat.matrix.MatrixOfObservationListener";
      default -> null;
    };
  }

  @Override
  public boolean dependsOnOrder(Class<?> owner) {
    String name = owner.getName();
    return name.startsWith(EVENTS)
        || name.startsWith("umontreal.ssj.stat.")
        || name.startsWith("umontreal.ssj.rng.");
  }
}
