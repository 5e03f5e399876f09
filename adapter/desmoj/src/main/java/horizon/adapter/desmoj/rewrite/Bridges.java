package horizon.adapter.desmoj.rewrite;

import static horizon.adapter.desmoj.rewrite.Names.a;

import horizon.adapter.desmoj.Desmo;
import horizon.adapter.desmoj.DesmojHost;
import horizon.adapter.desmoj.Note;
import horizon.adapter.desmoj.NoteList;
import horizon.bytecode.Bridge;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.Requirements;
import horizon.bytecode.Rewrite;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** Every member of DESMO-J that the adapter uses, and the methods by which it reaches them. */
final class Bridges extends Requirements {
  private static final String STRING = "Ljava/lang/String;";
  private static final String TIME_UNIT = "Ljava/util/concurrent/TimeUnit;";
  private static final String LINK = Names.SIMULATOR + "SortedMapEventList$EventNoteWrapper";

  private final List<Bridge> required = new ArrayList<>();

  /** A release without these lists still runs in parallel on the others. */
  private final List<Bridge> ofMapList = new ArrayList<>();

  Bridges() {
    super("DESMO-J", "2.5.1");
  }

  /** Built on first use, since most programs have no DESMO-J. */
  private synchronized List<Bridge> required() {
    if (required.isEmpty()) {
      addLoop();
      addNotes();
      addComponents();
    }
    return required;
  }

  private void addLoop() {
    require(Names.EXPERIMENT, Desmo.Experiment.class)
        .bind("horizonScheduler", "clientScheduler:" + a(Names.SCHEDULER))
        .bind("horizonCatalog", "_nameCatalog:" + a(Names.CATALOG))
        .bind("horizonStatus", "_status:I")
        .bind(
            "horizonInterruption",
            "_interruptingException:" + a(Names.CORE + "exception/DESMOJException"))
        .bind("horizonStopConditions", "_stopConditions:Ljava/util/List;")
        .bind("horizonDelay", "_delayInMillis:J")
        .bind("horizonStrands", "_strandFactory:" + a(Names.SIMULATOR + "SimStrandFactory"))
        .bind("horizonTraces", "traceIsOn()Z")
        .bind("horizonDebugs", "debugIsOn()Z")
        .bind("horizonEpsilon", "getEpsilonUnit()" + TIME_UNIT)
        .bind("horizonReferenceUnit", "getReferenceUnit()" + TIME_UNIT);
    require(Names.SCHEDULER, Desmo.Scheduler.class)
        .bind("horizonList", "evList:" + a(Names.LIST))
        .bind("horizonClock", "clock:" + a(Names.CLOCK))
        .bind("horizonSpeed", "_executionSpeedRate:D")
        .bind("horizonProcessNext", "processNextEventNote()Z")
        .add("horizonHost", "horizon$host:" + Type.getDescriptor(DesmojHost.class))
        .add("horizonHasPriorities", "horizon$hasPriorities:Z");
    require(Names.SIMULATOR + "ModelCondition", Desmo.Condition.class)
        .bind("horizonCheck", "check()Z");
    require(Names.CLOCK, Desmo.Clock.class).bind("horizonNow", "_timeNow:" + a(Names.INSTANT));
    require(Names.INSTANT, Desmo.Instant.class).bind("horizonEpsilons", "_timeInEpsilon:J");
  }

  private void addNotes() {
    require(Names.NOTE, Note.class)
        .bind("horizonTime", "_myTimeInstant:" + a(Names.INSTANT))
        .bind("horizonPriority", "_myPriority:I")
        .bind("horizonEvent", "_myEvent:" + a(Names.EVENT))
        .bind("horizonFirst", "_myEntity1:" + a(Names.ENTITY))
        .bind("horizonSecond", "_myEntity2:" + a(Names.ENTITY))
        .bind("horizonThird", "_myEntity3:" + a(Names.ENTITY))
        .bind("horizonSource", "_mySource:" + a(Names.SCHEDULABLE));
    require(Names.LIST, NoteList.class)
        .bind("horizonInsert", "insert(" + a(Names.NOTE) + ")V")
        .bind("horizonIsEmpty", "isEmpty()Z")
        .bind("horizonRandomizes", "isRandomizingConcurrentEvents()Z");
    require(Names.TREE_LIST, Desmo.TreeList.class)
        .bind("horizonNotes", "eTreeList:Lorg/apache/commons/collections/list/TreeList;");
    ofMapList.add(
        new Bridge(Names.SIMULATOR + "SortedMapEventList", Desmo.MapList.class)
            .bind("horizonChains", "queue:Ljava/util/TreeMap;"));
    ofMapList.add(
        new Bridge(LINK, Desmo.Link.class)
            .bind("horizonNote", "note:" + a(Names.NOTE))
            .bind("horizonNext", "next:" + a(LINK)));
  }

  private void addComponents() {
    require(Names.NAMED, Desmo.Named.class).bind("horizonName", "_myName:" + STRING);
    require(Names.CATALOG, Desmo.Catalog.class)
        .bind("horizonRegister", "registeredName(" + STRING + ")" + STRING);
    require(Names.COMPONENT, Desmo.Component.class)
        .bind("horizonOwner", "_owner:" + a(Names.MODEL))
        .bind("horizonModel", "getModel()" + a(Names.MODEL));
    require(Names.MODEL, Desmo.Model.class)
        .bind("horizonExperiment", "getExperiment()" + a(Names.EXPERIMENT))
        .bind("horizonLink", "linkWithIdentNumber(" + a(Names.ENTITY) + ")J");
    require(Names.SCHEDULABLE, Desmo.Schedulable.class)
        .bind("horizonAdd", "addEventNote(" + a(Names.NOTE) + ")V");
    require(Names.ENTITY, Desmo.Entity.class)
        .bind("horizonNumber", "_identNumber:J")
        .bind("horizonIsProcess", "isSimProcess()Z");
    require(Names.EVENT, Desmo.Event.class)
        .bind("horizonPriority", "_mySchedulingPriority:I")
        .bind("horizonAskPriority", "getSchedulingPriority()I");
    require(Names.MESSAGES, Desmo.Callable.class);
    require(Names.DISTRIBUTION, Desmo.Ownable.class);
    require(Names.QUEUE, Desmo.Ownable.class);
  }

  private Bridge require(String owner, Class<?> view) {
    Bridge bridge = new Bridge(owner, view);
    required.add(bridge);
    return bridge;
  }

  @Override
  protected @Nullable String mismatch(Hierarchy classes) {
    List<String> loop = List.of("proceed()V", "doProceed()V", "setStatus(I)V");
    String found = mismatch(classes, Names.EXPERIMENT, Names.NAMED, loop);
    if (found == null) {
      found = firstMismatch(required(), classes);
    }
    if (found == null) {
      found = mismatch(classes, Names.QUEUE_LIST, null, List.of("clientQ:" + a(Names.QUEUE_BASED)));
    }
    return found != null ? found : SchedulerChange.mismatch(classes);
  }

  private static @Nullable String firstMismatch(List<Bridge> bridges, Hierarchy classes) {
    for (Bridge bridge : bridges) {
      String found = bridge.mismatch(classes);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Adds the class's bridge, if it has one. */
  void plan(String name, Hierarchy classes, Rewrite rewrite) {
    for (Bridge bridge : required()) {
      if (bridge.owner().equals(name)) {
        rewrite.add(bridge.change());
      }
    }
    for (Bridge bridge : ofMapList) {
      if (bridge.owner().equals(name) && firstMismatch(ofMapList, classes) == null) {
        rewrite.add(bridge.change());
      }
    }
  }
}
