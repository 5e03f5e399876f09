package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ACC_ABSTRACT;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;

import horizon.adapter.desmoj.DesmojRules;
import horizon.bytecode.ClassFile;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.Hierarchy;
import java.util.Map;
import java.util.Set;

/**
 * Sorts the methods of one of DESMO-J's classes by what an event that runs ahead may do with them.
 */
final class Handling {
  /** Whatever is not listed in this class is {@code ORDERED}. */
  enum Kind {
    /** It runs at once: it is private to the event, or the hooks inside it take care. */
    FREE,
    ORDERED,
    /** Its event should have run alone. */
    WHOLE_RUN,
    STOP,
    SCHEDULE,
    READ_NAME,
    READ_NUMBER,
    SWITCH_NOTES,
    USE_QUEUE,
    UNTRACKED,
    FORMAT,
    PLOT,
    RANK,
    DEFER_ALWAYS,
    DEFER_NOTE,
    DEFER_MESSAGE,
    DEFER_UPDATE
  }

  /** Values, and classes that only ordered or claimed ones use. */
  private static final Set<String> FREE_CLASSES =
      Set.of(
          "TimeInstant",
          "TimeSpan",
          "TimeOperations",
          "SingleUnitTimeFormatter",
          "MultiUnitTimeFormatter",
          "PatternBasedTimeFormatter",
          "EventNote",
          "EventList",
          "EventTreeList",
          "RandomizingEventTreeList",
          "SortedMapEventList",
          "NameCatalog",
          "Condition",
          "Queue",
          "Message",
          "TraceNote",
          "DebugNote",
          "ErrorMessage",
          "Operator",
          "SubjectAdministration");

  private static final Map<String, Set<String>> FREE_METHODS =
      Map.ofEntries(
          free("NamedObject", "<init>"),
          free(
              "ModelComponent",
              "<init> current currentEntity currentEntityAll currentEvent currentModel currentSimProcess presentTime"
                  + " getModel isExperimentCompatible isModelCompatible traceIsOn debugIsOn currentlySendTraceNotes"
                  + " currentlySendDebugNotes sendMessage sendWarning skipTraceNote"),
          free("Schedulable", "<init> isCurrent addEventNote removeEventNote"),
          free("EventAbstract", "<init> isExternal getNumberOfEntities getRealTimeConstraint"),
          free("Event", "<init> schedule"),
          free("EventOf2Entities", "<init> schedule"),
          free("EventOf3Entities", "<init> schedule"),
          free("ExternalEvent", "<init> schedule"),
          free(
              "Entity",
              "<init> schedule removeEventNote isSimProcess getQueueingPriority"
                  + " isEqual isNotEqual isLarger isLargerOrEqual isSmaller isSmallerOrEqual"),
          free("Model", "getExperiment checkCompatibility isConnected isMainModel isSubModel"),
          free(
              "Experiment",
              "getScheduler getSimClock getModel getNameCatalog getMessageManager getStopTime getEpsilonUnit"
                  + " getReferenceUnit traceIsOn debugIsOn isConnected isPreparing isRunning isStopped isAborted"),
          free(
              "Scheduler",
              "processNextEventNote presentTime getSimClock getCurrentEntity getAllCurrentEntities getCurrentEvent"
                  + " getCurrentModel getCurrentSource getCurrentSchedulable getCurrentSimProcess"),
          free("SimClock", "getTime"),
          free("MessageDistributor", "isOn"),
          free("StatisticObject", "round"));

  private final String className;

  /** The class without its package, or the one that it is nested in; empty outside the core. */
  private final String outer;

  private final boolean isFree;
  private final boolean isClaimed;
  private final boolean isReportable;
  private final boolean isQueueList;

  Handling(ClassFile loaded, Hierarchy classes, boolean isClaimed) {
    String name = loaded.name();
    int nested = name.indexOf('$');
    className = name.replace('/', '.');
    outer =
        name.startsWith(Names.CORE)
            ? name.substring(name.lastIndexOf('/') + 1, nested < 0 ? name.length() : nested)
            : "";
    this.isClaimed = isClaimed;
    isReportable = classes.isA(name, Names.REPORTABLE);
    isQueueList = classes.isA(name, Names.QUEUE_LIST);
    isFree =
        FREE_CLASSES.contains(outer)
            || "java/lang/Enum".equals(loaded.superName())
            || name.startsWith(Names.CORE + "exception/")
            || (nested >= 0 && name.startsWith(Names.CORE + "dist/"));
  }

  private static Map.Entry<String, Set<String>> free(String type, String methods) {
    return Map.entry(type, Set.of(methods.split(" ")));
  }

  Kind of(EntryHooks.Method method) {
    String name = method.name();
    if (method.is(ACC_PRIVATE | ACC_SYNTHETIC | ACC_ABSTRACT) || name.equals("<clinit>")) {
      return Kind.FREE;
    }
    if (DesmojRules.changesWholeRun(className, name, method.descriptor())) {
      return Kind.WHOLE_RUN;
    }
    if (name.equals("<init>") && isReportable) {
      // It registers with its model, and a distribution takes the next seed.
      return Kind.ORDERED;
    }
    if (outer.equals("TimeOperations") && name.startsWith("format")) {
      return Kind.FORMAT;
    }
    if (isQueueList) {
      return method.isCallableOnInstance() ? Kind.USE_QUEUE : Kind.FREE;
    }
    if (isFree || isClaimed || FREE_METHODS.getOrDefault(outer, Set.of()).contains(name)) {
      return Kind.FREE;
    }
    return isUpdate(method) ? Kind.DEFER_UPDATE : special(method);
  }

  /** An update that is given its value. The others ask the model for it. */
  private boolean isUpdate(EntryHooks.Method method) {
    return className.startsWith("desmoj.core.statistic.")
        && method.name().equals("update")
        && method.descriptor().endsWith(")V")
        && !method.descriptor().contains("Ljava/lang/Object;")
        && (!method.descriptor().equals("()V") || outer.equals("Count"));
  }

  private Kind special(EntryHooks.Method method) {
    return switch (outer + "." + method.name()) {
      case "Experiment.setStatus" -> Kind.STOP;
      case "Scheduler.scheduleNoPreempt" -> Kind.SCHEDULE;
      case "NamedObject.getName", "NamedObject.getQuotedName", "NamedObject.toString" ->
          Kind.READ_NAME;
      case "TimeSeries.connectToPlotter" -> Kind.PLOT;
      case "Entity.setQueueingPriority" -> Kind.RANK;
      case "Schedulable.clone", "NamedObject.rename", "EventAbstract.setRealTimeConstraint" ->
          Kind.UNTRACKED;
      case "Entity.getIdentNumber" -> Kind.READ_NUMBER;
      case "ModelComponent.traceOn",
          "ModelComponent.traceOff",
          "ModelComponent.debugOn",
          "ModelComponent.debugOff" ->
          Kind.SWITCH_NOTES;
      case "Entity.addQueueBased",
          "Entity.removeQueueBased",
          "EventAbstract.setSchedulingPriority",
          "MessageDistributor.skip" ->
          Kind.DEFER_ALWAYS;
      case "ModelComponent.sendTraceNote",
          "ModelComponent.sendDebugNote",
          "EventAbstract.generateTraceForScheduling",
          "Entity.generateTraceForScheduling" ->
          Kind.DEFER_NOTE;
      case "MessageDistributor.receive" ->
          method.descriptor().contains("/Message;") ? Kind.DEFER_MESSAGE : Kind.ORDERED;
      default -> Kind.ORDERED;
    };
  }
}
