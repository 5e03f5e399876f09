package horizon.adapter.desmoj.process;

import horizon.engine.jit.Hidden;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A thread that runs one process after another, since starting a thread costs as much as ten
 * switches. Each process finds it as good as new: with its name, and no thread-local or interrupt.
 * Whatever could tell it from a new one ends the reuse before that code first runs.
 */
final class ReusedThread extends Thread {
  private static volatile boolean isRuledOut;
  private static @Nullable VarHandle locals;
  private static @Nullable VarHandle inheritedLocals;

  private final Lives lives;
  private boolean isStarted;

  /** What the thread runs. It is the target, so that stack traces end as stock's do. */
  private static final class Lives implements Runnable {
    final Signal begun = new Signal();
    String name = "";

    /** Null dismisses the thread. */
    @Nullable Runnable next;

    /** The thread's own. Whether it has been put among the idle ones during this life. */
    boolean isOffered;

    @Override
    @Hidden
    public void run() {
      do {
        isOffered = false;
        begun.await();
        Runnable life = next;
        next = null;
        if (life != null) {
          renew(name);
          life.run();
        }
      } while (isOffered);
    }
  }

  private ReusedThread(Lives lives, String name) {
    super(lives, name);
    this.lives = lives;
  }

  /** Is called once, before the first process starts. */
  static void prepare(Instrumentation jvm) {
    try {
      Map<String, Set<Module>> opens = Map.of("java.lang", Set.of(ReusedThread.class.getModule()));
      jvm.redefineModule(Thread.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
      MethodHandles.Lookup inThread =
          MethodHandles.privateLookupIn(Thread.class, MethodHandles.lookup());
      locals = inThread.unreflectVarHandle(Thread.class.getDeclaredField("threadLocals"));
      inheritedLocals =
          inThread.unreflectVarHandle(Thread.class.getDeclaredField("inheritableThreadLocals"));
    } catch (ReflectiveOperationException | RuntimeException unavailable) {
      ruleOut();
    }
  }

  static void ruleOut() {
    isRuledOut = true;
  }

  /** An idle thread of the stage's or a new one; null if a process must have its own. */
  static @Nullable ReusedThread find(Stage stage, String name, Runnable life) {
    // A new thread would inherit the scheduler's.
    if (isRuledOut || Objects.requireNonNull(inheritedLocals).get(currentThread()) != null) {
      return null;
    }
    ReusedThread thread = stage.idle.pollLast();
    if (thread == null) {
      thread = new ReusedThread(new Lives(), name);
    }
    thread.lives.name = name;
    thread.lives.next = life;
    return thread;
  }

  private static void renew(String name) {
    Thread thread = currentThread();
    Objects.requireNonNull(locals).set(thread, null);
    Objects.requireNonNull(inheritedLocals).set(thread, null);
    Thread.interrupted();
    thread.setName(name);
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  public void start() {
    lives.begun.give();
    if (!isStarted) {
      isStarted = true;
      super.start();
    }
  }

  /** Called by its process, which is about to hand back for good. */
  void offerTo(Stage stage) {
    if (!isRuledOut) {
      lives.isOffered = true;
      stage.idle.add(this);
    }
  }

  /** Ends the stage's idle threads, when its scheduler leaves the loop. */
  static void dismiss(Stage stage) {
    for (ReusedThread idle = stage.idle.poll(); idle != null; idle = stage.idle.poll()) {
      idle.lives.begun.give();
    }
  }
}
