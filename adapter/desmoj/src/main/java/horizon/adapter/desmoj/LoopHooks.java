package horizon.adapter.desmoj;

import horizon.adapter.desmoj.process.ProcessHooks;
import horizon.bytecode.HandlerReader;
import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.Setup;
import horizon.engine.Tuner;
import horizon.engine.report.Messages;
import horizon.engine.report.RunStoppedError;
import java.lang.instrument.Instrumentation;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Joins an experiment's loop to the engine. */
public final class LoopHooks {
  /**
   * Each {@code proceed()} has a new thread, so what was learned stays with the one that calls it.
   */
  private static final Map<Object, Tuner> STARTERS =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private static final Map<Object, RunStoppedError> STOPS =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private static final List<DesmojHost> RUNNING = new CopyOnWriteArrayList<>();

  private static @Nullable Setup setup;
  private static @Nullable Instrumentation instrumentation;
  private static @Nullable HandlerReader handlers;

  private LoopHooks() {}

  /** Called before any class that calls the hooks exists. */
  public static void start(Setup given, Instrumentation jvm) {
    setup = given;
    instrumentation = jvm;
    handlers = new HandlerReader(jvm, new DesmojRules());
  }

  static Setup setup() {
    return Objects.requireNonNull(setup);
  }

  public static Instrumentation instrumentation() {
    return Objects.requireNonNull(instrumentation);
  }

  static HandlerReader handlers() {
    return Objects.requireNonNull(handlers);
  }

  /** Precedes the start of the loop's thread. */
  public static void proceeding(Desmo.Experiment experiment) {
    STARTERS.put(experiment, Tuner.ofThisThread());
  }

  /** Begins the loop, which calls {@link #end} however it is left. */
  public static void begin(Desmo.Experiment experiment) {
    Tuner tuner = STARTERS.remove(experiment);
    Desmo.Scheduler scheduler = experiment.horizonScheduler();
    String obstacle = null;
    if (!experiment.horizonStrands().getClass().getName().endsWith(".ThreadSimStrandFactory")) {
      Handover.sawFibers();
      obstacle = "the experiment runs on fibers";
    } else if (!scheduler.getClass().getName().equals(DesmojRules.SIMULATOR + "Scheduler")) {
      obstacle = "the experiment has a scheduler of its own, " + scheduler.getClass().getName();
    }
    if (obstacle == null) {
      DesmojHost host = new DesmojHost(experiment, tuner != null ? tuner : Tuner.ofThisThread());
      RUNNING.add(host);
      scheduler.horizonHost(host);
    } else if (setup().sync().mayRunAhead()) {
      Messages.sayOnce(obstacle + Messages.SO_IN_ORDER);
    }
  }

  public static void end(Desmo.Experiment experiment) {
    RunStoppedError stop = ProcessHooks.loopEnded(experiment);
    if (stop != null) {
      STOPS.put(experiment, stop);
    }
    DesmojHost host = experiment.horizonScheduler().horizonHost();
    if (host != null) {
      experiment.horizonScheduler().horizonHost(null);
      RUNNING.remove(host);
      host.loop.run.end();
    }
  }

  /** Follows the end of the loop's thread. An error that ends that thread would go unnoticed. */
  public static void joined(Desmo.Experiment experiment) {
    RunStoppedError stop = STOPS.remove(experiment);
    if (stop != null) {
      throw stop;
    }
  }

  /**
   * Stands in for the loop's "got an event", which is stale if a later event than the first threw.
   */
  public static boolean gotEvent(boolean got, Desmo.Experiment experiment) {
    DesmojHost host = experiment.horizonScheduler().horizonHost();
    return got || (host != null && host.loop.isPastFirst());
  }

  /** Stands in for the loop's "there is no stop condition". */
  public static boolean skipsConditions(boolean none, Desmo.Experiment experiment) {
    DesmojHost host = none ? null : experiment.horizonScheduler().horizonHost();
    if (host == null || !host.loop.conditionsChecked) {
      return none;
    }
    host.loop.conditionsChecked = false;
    return true;
  }

  /** Whether any running experiment writes debug notes or, if that counts, trace notes. */
  static boolean anyWritesNotes(boolean traceCounts) {
    for (DesmojHost host : RUNNING) {
      if (host.experiment.horizonDebugs() || (traceCounts && host.experiment.horizonTraces())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Begins {@code processNextEventNote()}, and returns true if it is only to run the current note.
   */
  public static boolean skipsTaking(Desmo.Scheduler scheduler) {
    Lane lane = Lanes.watched();
    if (lane != null && DesmojHost.runs(lane, scheduler)) {
      return true;
    }
    DesmojHost host = scheduler.horizonHost();
    return host != null && host.loop.skipsTaking();
  }

  /** Follows the taking of a note, and returns true if the method is to return at once. */
  public static boolean skipsRunning(Desmo.Scheduler scheduler, Note note) {
    DesmojHost host = scheduler.horizonHost();
    try {
      return host != null && host.loop.skipsRunning(note);
    } catch (RunStoppedError stop) {
      Desmo.Experiment experiment = Objects.requireNonNull(host).experiment;
      STOPS.put(experiment, stop);
      experiment.horizonStatus(DesmojHost.STOPPED);
      return true;
    }
  }

  /** Precedes a change of an experiment's status: a stop. */
  public static void stopping(Desmo.Experiment experiment) {
    Lane lane = Lanes.watched();
    if (lane != null) {
      lane.awaitTurn();
      if (DesmojHost.runs(lane, experiment.horizonScheduler())) {
        lane.stopped();
      }
    }
  }

  /** Begins the calls that reading the handler should have found, and made it run alone for. */
  public static void changingWholeRun() {
    Lane lane = Lanes.current();
    if (lane != null) {
      lane.changingWholeRun();
    }
  }
}
