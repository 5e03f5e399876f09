package horizon.adapter.ssj.rewrite;

import static horizon.adapter.ssj.rewrite.Names.EVENT;
import static horizon.adapter.ssj.rewrite.Names.PROBE;
import static horizon.adapter.ssj.rewrite.Names.SIMULATOR;
import static horizon.adapter.ssj.rewrite.Names.SSJ;

import horizon.adapter.ssj.ProbeHooks;
import horizon.adapter.ssj.SimulatorHooks;
import horizon.adapter.ssj.SsjHost;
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
import org.jspecify.annotations.Nullable;

/** Decides how each class is changed for SSJ. */
public final class SsjAdapter implements Adapter {
  private static final String RANDOM_STREAM = SSJ + "rng/RandomStream";

  /** Types whose objects are usually one unit's own, but may be shared. */
  private static final List<String> CLAIMED =
      List.of(
          RANDOM_STREAM,
          SSJ + "randvar/RandomVariateGen",
          SSJ + "randvarmulti/RandomMultivariateGen",
          SSJ + "stochprocess/StochasticProcess",
          SSJ + "util/TransformingList");

  private final RequiredMembers required = new RequiredMembers();
  private boolean mayRunAhead;
  private boolean guarded;
  private boolean isStock;
  private boolean isTraced;
  private volatile boolean sawHost;

  @Override
  public String host() {
    return "ssj";
  }

  @Override
  public String supported() {
    return required.supported();
  }

  @Override
  public void start(Setup setup, Instrumentation instrumentation) {
    mayRunAhead = setup.sync().mayRunAhead();
    guarded = setup.guard() != null;
    isStock = setup.sync() == Sync.STOCK;
    isTraced = setup.trace() != null;
    SimulatorHooks.start(setup, instrumentation);
  }

  @Override
  public boolean isHosts(String className) {
    return className.startsWith(SSJ);
  }

  @Override
  public boolean looksAfter(String className) {
    return className.equals(SIMULATOR)
        || className.equals(EVENT)
        || className.equals(SSJ + "simevents/Sim")
        || className.startsWith(SSJ + "simevents/eventlist/");
  }

  @Override
  public boolean sawHost() {
    return sawHost;
  }

  @Override
  public void plan(ClassFile loaded, Rewrite rewrite) {
    Hierarchy classes = new Hierarchy(loaded);
    String name = loaded.name();
    if (name.equals(SIMULATOR)) {
      sawHost = true;
    }
    if (!required.areMetFor(loaded, SIMULATOR)) {
      return;
    }
    if (name.equals(SIMULATOR)) {
      rewrite.computeFrames();
      rewrite.add(new LoopChange());
    } else if (classes.isA(name, SIMULATOR)) {
      rewrite.add(new OwnLoopChange(name));
    }
    if (!isStock) {
      TreeChange.plan(loaded, rewrite);
      MrgChange.plan(loaded, rewrite);
      if (!name.equals(EVENT)
          && classes.isA(name, EVENT)
          && loaded.members().contains("compareTo(L" + EVENT + ";)I")) {
        SsjHost.modelComparesEvents();
      }
    }
    // It runs after the wait for the turn, and before the tree's stand-in.
    if (isTraced && classes.isA(name, Names.EVENT_LIST)) {
      rewrite.add(
          new ParentChange(EVENT, Map.of("add", 0, "addFirst", 0, "addBefore", 0, "addAfter", 0)));
    } else if (isTraced && name.equals(EVENT)) {
      rewrite.add(ParentChange.ofEvents(EVENT));
    }
    if (mayRunAhead) {
      planRunningAhead(loaded, classes, rewrite);
    }
    planAccessors(name, rewrite);
    if (!isStock) {
      TreeChange.planLast(loaded, classes, rewrite);
    }
  }

  private void planRunningAhead(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    String name = loaded.name();
    boolean isSsjs = name.startsWith(SSJ);
    if (name.equals(EVENT)) {
      rewrite.computeFrames();
      rewrite.add(new EventChange());
    } else if (!isSsjs && classes.isA(name, EVENT)) {
      classes.rememberOrigin();
    }
    if (!isSsjs) {
      TamperChange.plan(loaded, classes, rewrite);
    }
    // SSJ's lists run with the hooks off, and use the real fields.
    if (!name.startsWith(SSJ + "simevents/eventlist/")) {
      FieldChange.plan(loaded, classes, rewrite);
      CancelChange.plan(loaded, classes, rewrite);
    }
    String claimRoot = loaded.isInterface() ? null : claimRoot(name, classes);
    if (claimRoot != null && !guarded) {
      rewrite.add(new ClaimChange(loaded, claimRoot));
    }
    if (guarded && !isSsjs && usesCollectorsArrays(loaded, classes)) {
      ProbeHooks.sawArraysShared();
    }
    if (classes.isA(name, Names.EVENT_LIST)) {
      rewrite.add(new ListChange());
    } else if (classes.isA(name, PROBE)) {
      rewrite.add(new ProbeChange(loaded, classes));
    } else if (isSsjs) {
      SharedStateChange.plan(name, claimRoot != null && name.startsWith(SSJ + "rng/"), rewrite);
    }
  }

  /** Whether the class may get, from a collector, what that goes on updating. */
  private static boolean usesCollectorsArrays(ClassFile loaded, Hierarchy classes) {
    for (Reference call : loaded.references()) {
      boolean returnsArray =
          call.descriptor().contains(")[") || call.descriptor().endsWith("DoubleArrayList;");
      if (returnsArray && classes.isA(call.owner(), PROBE)) {
        return true;
      }
    }
    return false;
  }

  /** The topmost class of a claimed type that {@code name} is or extends; null if there is none. */
  private static @Nullable String claimRoot(String name, Hierarchy classes) {
    for (String claimed : CLAIMED) {
      if (classes.isA(name, claimed)) {
        return ClaimChange.rootOf(name, claimed, SSJ, classes);
      }
    }
    return null;
  }

  private void planAccessors(String name, Rewrite rewrite) {
    if (name.equals(SIMULATOR)) {
      rewrite.add(new Accessors(name, Names.SIMULATOR_BASE));
    } else if (name.equals(EVENT) && !isStock) {
      rewrite.add(new Accessors(name, Names.EVENT_BASE));
    } else if (mayRunAhead) {
      switch (name) {
        case PROBE -> rewrite.add(new Accessors(name, Names.PROBE_BASE));
        case Names.TALLY, Names.ACCUMULATE -> rewrite.add(new Accessors(name, PROBE));
        default -> {}
      }
    }
  }
}
