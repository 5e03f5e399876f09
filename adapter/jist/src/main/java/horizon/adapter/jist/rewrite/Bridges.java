package horizon.adapter.jist.rewrite;

import static horizon.adapter.jist.rewrite.Names.AN_EVENT;
import static horizon.adapter.jist.rewrite.Names.A_FRAME;
import static horizon.adapter.jist.rewrite.Names.CONTROLLER;
import static horizon.adapter.jist.rewrite.Names.RUNTIME;

import horizon.adapter.jist.Call;
import horizon.adapter.jist.Jist;
import horizon.adapter.jist.JistHost;
import horizon.bytecode.Bridge;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Requirements;
import horizon.bytecode.Rewrite;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** All the members of JiST's that the adapter uses, and the types through which it does. */
final class Bridges extends Requirements {
  static final String HOST = "JiST";
  static final String VERSION = "1.0.6";

  /**
   * The controller's fields that describe the running event, each with its {@link Jist.Current}.
   */
  static final Map<String, String> CURRENT =
      Map.of(
          "currentSimulationTime", "horizonClock",
          "currentEvent", "horizonEvent",
          "call", "horizonCall",
          "callback", "horizonCallback",
          "callState", "horizonCallState",
          "callbackState", "horizonCallbackState",
          "currentCaller", "horizonCaller");

  /** Its other fields. A fork with more may keep state that no hook orders. */
  private static final Set<String> OTHER_FIELDS =
      Set.of(
          "eventPool",
          "continuationPool",
          "events",
          "entities",
          "numEntities",
          "staticEntityRef",
          "endSimulationTime",
          "thread",
          "isRunning",
          "loader",
          "simunitTicks",
          "simunitString",
          "applog",
          "startTime",
          "simulationException",
          "entityBlockingSleep");

  /** Built once: one JVM has one JiST. */
  private volatile @Nullable List<Bridge> bridges;

  Bridges() {
    super(HOST, VERSION);
  }

  void plan(String name, Hierarchy classes, Rewrite rewrite) {
    for (Bridge bridge : all(classes)) {
      if (bridge.owner().equals(name)) {
        rewrite.add(bridge.change());
      }
    }
  }

  @Override
  protected @Nullable String mismatch(Hierarchy classes) {
    for (Bridge bridge : all(classes)) {
      String mismatch = bridge.mismatch(classes);
      if (mismatch != null) {
        return mismatch;
      }
    }
    for (String member : classes.members(CONTROLLER)) {
      String field = member.substring(0, Math.max(0, member.indexOf(':')));
      if (!field.isEmpty()
          && (classes.access(CONTROLLER, member) & Opcodes.ACC_STATIC) == 0
          && !CURRENT.containsKey(field)
          && !OTHER_FIELDS.contains(field)) {
        return "its controller has the field " + field;
      }
    }
    String loop = mismatch(classes, CONTROLLER, null, List.of("eventLoop()J", "run()V", "join()V"));
    String events = mismatch(classes, RUNTIME + "Pool$EventPool", null, List.of("count:I"));
    String others = mismatch(classes, RUNTIME + "Pool$ContinuationPool", null, List.of("count:I"));
    return loop != null ? loop : events != null ? events : others;
  }

  private List<Bridge> all(Hierarchy classes) {
    List<Bridge> known = bridges;
    if (known == null) {
      known = build(classes);
      bridges = classes.superName(CONTROLLER) == null ? null : known;
    }
    return known;
  }

  private static List<Bridge> build(Hierarchy classes) {
    // A fork declares the list as the superclass.
    String heap = "events:L" + Names.HEAP + ";";
    String list = classes.declares(CONTROLLER, heap) ? heap : "events:L" + Names.SCHEDULER + ";";
    Bridge current = new Bridge(CONTROLLER, Jist.Current.class);
    for (Map.Entry<String, String> field : CURRENT.entrySet()) {
      String name = field.getKey();
      String type = name.endsWith("Time") ? "J" : name.endsWith("State") ? A_FRAME : AN_EVENT;
      current.bind(field.getValue(), name + ":" + type);
    }
    return List.of(
        current,
        new Bridge(CONTROLLER, Jist.Controller.class)
            .bind("horizonScheduler", list)
            .bind("horizonEntities", "entities:[L" + RUNTIME + "Entity;")
            .bind("horizonLog", "applog:L" + RUNTIME + "JistAPI$Logger;")
            .bind("horizonProcess", "processEvent()V")
            .bind("horizonFailure", "simulationException:Ljava/lang/Throwable;")
            .add("horizonHost", "horizonHost:" + Type.getDescriptor(JistHost.class)),
        new Bridge(Names.EVENT, Call.class)
            .bind("horizonTime", "time:J")
            .bind("horizonReference", "ref:L" + RUNTIME + "EntityRef;")
            .bind("horizonMethod", "method:Ljava/lang/reflect/Method;")
            .bind("horizonArguments", "args:[Ljava/lang/Object;"),
        new Bridge(Names.SCHEDULER, Jist.Scheduler.class)
            .bind("horizonSize", "size()I")
            .bind("horizonInsert", "insert(" + AN_EVENT + ")V")
            .bind("horizonRemoveFirst", "removeFirst()" + AN_EVENT),
        new Bridge(Names.HEAP, Jist.Heap.class).bind("horizonItems", "items:[" + AN_EVENT),
        new Bridge(RUNTIME + "EntityRef", Jist.Reference.class).bind("horizonIndex", "index:I"),
        new Bridge(Names.FRAME, Jist.Frame.class).bind("horizonNext", "next:" + A_FRAME),
        new Bridge(RUNTIME + "JistException", Jist.Failure.class)
            .bind("horizonNested", "nested:Ljava/lang/Throwable;"));
  }
}
