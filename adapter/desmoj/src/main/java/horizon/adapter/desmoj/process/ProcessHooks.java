package horizon.adapter.desmoj.process;

import horizon.adapter.desmoj.Desmo;
import horizon.adapter.desmoj.LoopHooks;
import horizon.bytecode.Replacements;
import horizon.engine.report.RunStoppedError;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for DESMO-J's uses of Quasar's strands. A hook that returns false leaves the call to
 * Quasar: the process is a fiber, or the caller is not a process at all.
 */
public final class ProcessHooks {
  /** What {@code SimProcess} is given. */
  public interface SimProcess extends Desmo.Component {
    /** Null until it starts. */
    @Nullable Coroutine horizonCoroutine();

    void horizonCoroutine(Coroutine coroutine);

    /** {@code getName()}. */
    String horizonAskName();
  }

  /** What {@code ThreadSimStrandFactory} is given. */
  public interface Threads {
    /** Null until a process starts. */
    @Nullable Stage horizonStage();

    void horizonStage(Stage stage);
  }

  /** The classes that could tell a virtual thread from DESMO-J's. */
  private static final Set<String> INQUISITIVE = ConcurrentHashMap.newKeySet();

  /** Is initialized when the first process starts. */
  private static final class Choice {
    static final boolean HAS_VIRTUAL_THREADS = VirtualThreads.prepare(LoopHooks.instrumentation());

    static {
      if (Runtime.version().feature() < VirtualThreads.FIRST_RELEASE) {
        ReusedThread.prepare(LoopHooks.instrumentation());
      } else {
        ReusedThread.ruleOut();
      }
      Replacements.note(HAS_VIRTUAL_THREADS ? "process-threads" : "process-hand-over");
    }
  }

  private ProcessHooks() {}

  /** Says that processes of this class, and of its subclasses, must keep their threads. */
  public static void sawInquisitive(String className) {
    INQUISITIVE.add(className);
  }

  /** Says that a class could notice if two processes ran on the same thread. */
  public static void sawThreadIdentityMatter() {
    ReusedThread.ruleOut();
  }

  /** Begins the making of a process's thread. Returns null if DESMO-J is to make it. */
  public static @Nullable Thread create(Threads factory, SimProcess process, Runnable life) {
    boolean isVirtual = Choice.HAS_VIRTUAL_THREADS;
    if (isInquisitive(process.getClass())) {
      return null;
    }
    if (!isVirtual) {
      return ReusedThread.find(stageOf(factory), process.horizonAskName(), life);
    }
    Coroutine coroutine = new VirtualCoroutine(stageOf(factory), process.horizonAskName(), life);
    process.horizonCoroutine(coroutine);
    return coroutine.thread();
  }

  private static boolean isInquisitive(@Nullable Class<?> type) {
    return type != null
        && !INQUISITIVE.isEmpty()
        && (INQUISITIVE.contains(type.getName()) || isInquisitive(type.getSuperclass()));
  }

  private static Stage stageOf(Threads factory) {
    Stage stage = factory.horizonStage();
    if (stage == null) {
      stage = new Stage();
      factory.horizonStage(stage);
    }
    return stage;
  }

  /** Precedes the start of a process's strand, with what underlies it. */
  public static void starting(Object underlying, SimProcess process) {
    Desmo.Experiment experiment =
        Objects.requireNonNull(process.horizonModel().horizonExperiment());
    if (experiment.horizonStrands() instanceof Threads factory
        && underlying instanceof Thread thread) {
      Coroutine coroutine = process.horizonCoroutine();
      if (coroutine == null || coroutine.thread() != thread) {
        coroutine = new ThreadCoroutine(stageOf(factory), thread, experiment.horizonScheduler());
        process.horizonCoroutine(coroutine);
      }
      coroutine.stage.running = coroutine;
      coroutine.stage.wasRelayed = false;
    }
  }

  /** Stands in for the scheduler's park after that. */
  public static boolean start(SimProcess process) {
    Coroutine coroutine = process.horizonCoroutine();
    if (coroutine != null) {
      coroutine.awaitFirstTurn();
      coroutine.stage.running = null;
    }
    return coroutine != null;
  }

  /** Stands in for the test that follows, which is about the process's first turn alone. */
  public static boolean abortedInFirstTurn(boolean isAborted, SimProcess process) {
    Coroutine coroutine = process.horizonCoroutine();
    return isAborted && (coroutine == null || !coroutine.stage.wasRelayed);
  }

  public static boolean resume(SimProcess process) {
    Coroutine coroutine = process.horizonCoroutine();
    if (coroutine != null) {
      coroutine.stage.running = coroutine;
      // A process that relays the turn passes it on once DESMO-J's step has returned.
      if (!coroutine.stage.isRelaying) {
        coroutine.resume();
        coroutine.stage.running = null;
      }
    }
    return coroutine != null;
  }

  /** It is the caller that passivates, whichever process it calls. */
  public static boolean passivate(SimProcess called) {
    Coroutine caller = callerBeside(called);
    if (caller != null) {
      caller.suspend();
    }
    return caller != null;
  }

  public static boolean freeThread(SimProcess process) {
    Coroutine caller = callerBeside(process);
    if (caller != null) {
      caller.end();
    }
    return caller != null;
  }

  private static @Nullable Coroutine callerBeside(SimProcess process) {
    Coroutine own = process.horizonCoroutine();
    if (own != null) {
      return own.stage.caller();
    }
    Stage stage = stageIn(process.horizonModel().horizonExperiment());
    return stage == null ? null : stage.caller();
  }

  private static @Nullable Stage stageIn(Desmo.@Nullable Experiment experiment) {
    return experiment != null && experiment.horizonStrands() instanceof Threads factory
        ? factory.horizonStage()
        : null;
  }

  /** Ends a process that DESMO-J found in its thread group. */
  public static boolean unpark(SimProcess process) {
    Coroutine coroutine = process.horizonCoroutine();
    if (coroutine != null) {
      coroutine.release();
    }
    return coroutine != null;
  }

  /** Begins the ending of an experiment's threads. */
  public static void cleaningUp(Threads factory) {
    Stage stage = factory.horizonStage();
    if (stage != null) {
      stage.close();
    }
  }

  /** Follows the scheduler's loop, however it was left. Returns what stopped a process, if any. */
  public static @Nullable RunStoppedError loopEnded(Desmo.Experiment experiment) {
    Stage stage = stageIn(experiment);
    if (stage == null) {
      return null;
    }
    Carrier.dismiss(stage);
    ReusedThread.dismiss(stage);
    return stage.failure;
  }

  /** Follows a model's making of a thread, which is a daemon if its maker is virtual. */
  public static void made(Thread child) {
    if (VirtualThreads.schedulerOfCaller() instanceof VirtualCoroutine maker) {
      child.setDaemon(maker.standsForDaemon);
    }
  }
}
