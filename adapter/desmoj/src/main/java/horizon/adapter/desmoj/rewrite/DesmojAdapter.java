package horizon.adapter.desmoj.rewrite;

import horizon.adapter.desmoj.CallHooks;
import horizon.adapter.desmoj.ListHooks;
import horizon.adapter.desmoj.LoopHooks;
import horizon.bytecode.Adapter;
import horizon.bytecode.ClaimChange;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.ParentChange;
import horizon.bytecode.Reference;
import horizon.bytecode.Rewrite;
import horizon.engine.Setup;
import horizon.engine.Sync;
import java.lang.instrument.Instrumentation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides how each class is changed for DESMO-J. */
public final class DesmojAdapter implements Adapter {
  /** The methods that DESMO-J calls, on any component, to write a note. */
  private static final Set<String> WRITING_NOTES =
      Set.of(
          "getName",
          "getQuotedName",
          "traceIsOn",
          "debugIsOn",
          "currentlySendTraceNotes",
          "currentlySendDebugNotes",
          "sendTraceNote",
          "sendDebugNote",
          "sendMessage");

  /** Their state is a value, an event's own view, or used only in order. */
  private static final Set<String> LOOKED_AFTER =
      Set.of(
          "Experiment",
          "Scheduler",
          "SimClock",
          "EventNote",
          "EventList",
          "EventTreeList",
          "RandomizingEventTreeList",
          "SortedMapEventList",
          "NameCatalog",
          "NamedObject",
          "Schedulable",
          "EventAbstract",
          "Event",
          "EventOf2Entities",
          "EventOf3Entities",
          "ExternalEvent",
          "Model",
          "TimeInstant",
          "TimeSpan",
          "TimeOperations",
          "SingleUnitTimeFormatter",
          "MultiUnitTimeFormatter",
          "PatternBasedTimeFormatter");

  private static final boolean MAY_HAVE_VIRTUAL_THREADS = Runtime.version().feature() >= 21;

  private final Bridges bridges = new Bridges();
  private boolean mayRunAhead;
  private boolean isStock;
  private boolean isTraced;
  private volatile boolean sawHost;

  @Override
  public String host() {
    return "desmoj";
  }

  @Override
  public String supported() {
    return bridges.supported();
  }

  @Override
  public void start(Setup setup, Instrumentation instrumentation) {
    mayRunAhead = setup.sync().mayRunAhead();
    isStock = setup.sync() == Sync.STOCK;
    isTraced = setup.trace() != null;
    LoopHooks.start(setup, instrumentation);
  }

  @Override
  public boolean isHosts(String className) {
    return Names.isDesmojs(className);
  }

  @Override
  public boolean looksAfter(String className) {
    int nested = className.indexOf('$');
    String outer = nested < 0 ? className : className.substring(0, nested);
    return (outer.startsWith(Names.SIMULATOR)
            && LOOKED_AFTER.contains(outer.substring(Names.SIMULATOR.length())))
        || outer.startsWith(Names.CORE + "report/")
        || outer.startsWith(Names.CORE + "exception/");
  }

  @Override
  public boolean sawHost() {
    return sawHost;
  }

  @Override
  public void plan(ClassFile loaded, Rewrite rewrite) {
    String name = loaded.name();
    if (name.equals(Names.EXPERIMENT)) {
      sawHost = true;
      rewrite.add(new ProgressChange());
    }
    // A library's loader need not see DESMO-J.
    if (!isStock && !MAY_HAVE_VIRTUAL_THREADS) {
      ThreadIdentity.watch(loaded);
    }
    if (!bridges.areMetFor(loaded, Names.EXPERIMENT)) {
      return;
    }
    Hierarchy classes = new Hierarchy(loaded);
    if (name.equals(Names.EXPERIMENT)) {
      rewrite.add(new ExperimentChange());
    } else if (name.equals(Names.SCHEDULER)) {
      rewrite.computeFrames();
      rewrite.add(new SchedulerChange());
    }
    if (!isStock) {
      ProcessChange.plan(loaded, classes, rewrite);
      if (MAY_HAVE_VIRTUAL_THREADS) {
        ThreadUseChange.plan(loaded, classes, rewrite);
      }
    }
    if (name.equals(Names.PROCESS)) {
      rewrite.add(new HandoverChange());
    }
    if (isTraced && classes.isA(name, Names.LIST)) {
      rewrite.add(
          new ParentChange(
              Names.NOTE,
              Map.of("insert", 0, "insertAsFirst", 0, "insertBefore", 1, "insertAfter", 1)));
    }
    if (mayRunAhead) {
      planRunningAhead(loaded, classes, rewrite);
    }
    if (name.startsWith(Names.CORE)) {
      bridges.plan(name, classes, rewrite);
    }
    if (!isStock && name.startsWith(Names.SIMULATOR)) {
      SequenceChange.plan(loaded, classes, rewrite);
      FastPaths.plan(loaded, classes, rewrite);
    }
    if (isTraced && name.equals(Names.NOTE)) {
      rewrite.add(ParentChange.ofEvents(name));
    }
  }

  private static void planRunningAhead(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    String name = loaded.name();
    for (Reference call : Names.isDesmojs(name) ? List.<Reference>of() : loaded.references()) {
      if (call.name().equals("getDataValues") || call.name().equals("getTimeValues")) {
        CallHooks.sawSeriesShared();
      }
    }
    String claimRoot = loaded.isInterface() ? null : claimRoot(name, classes);
    if (Names.isDesmojs(name)) {
      Handling handling = new Handling(loaded, classes, claimRoot != null);
      // The later change's code comes first in a method: a priority is noted before it is deferred.
      rewrite.add(new DeferChange(loaded, handling));
      rewrite.add(new EntryChange(name, handling));
      rewrite.add(new CallChange(name));
    } else if (classes.isA(name, Names.NAMED)) {
      classes.rememberOrigin();
      noteOverrides(loaded);
      CallChange.planForModel(loaded, rewrite);
    } else if (classes.isA(name, Names.SIMULATOR + "TimeFormatter")) {
      CallHooks.sawFormatter();
    }
    if (claimRoot != null) {
      rewrite.add(new ClaimChange(loaded, claimRoot));
    }
  }

  /**
   * A statistic's updates are deferred, so DESMO-J's own take no claim. Nor does the model itself.
   */
  private static @Nullable String claimRoot(String name, Hierarchy classes) {
    if (!classes.isA(name, Names.REPORTABLE)) {
      return ClaimChange.rootOf(name, Names.GENERATOR, Names.CORE, classes);
    }
    boolean claims =
        Names.isDesmojs(name)
            ? name.equals(Names.REPORTABLE)
                || name.equals(Names.QUEUE_BASED)
                || name.equals(Names.QUEUE)
                || classes.isA(name, Names.DISTRIBUTION)
            : !classes.isA(name, Names.MODEL);
    return claims ? Names.REPORTABLE : null;
  }

  private static void noteOverrides(ClassFile loaded) {
    for (String member : loaded.members()) {
      int open = member.indexOf('(');
      if (member.equals("getSchedulingPriority()I")) {
        ListHooks.sawPriorityOverride();
      } else if (member.equals("equals(Ljava/lang/Object;)Z")) {
        ListHooks.sawEqualsOverride();
      } else if (member.equals("toString()Ljava/lang/String;")) {
        CallHooks.sawDescription();
      } else if (open > 0 && WRITING_NOTES.contains(member.substring(0, open))) {
        CallHooks.sawNoteOverride();
      }
    }
  }
}
