package horizon.runner;

import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.lang.management.MonitorInfo;
import java.lang.management.ThreadInfo;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One run, which ends as a JVM would: with its last thread that is no daemon, or at an exit. */
public final class ModelRun {
  private static final long POLL_MILLIS = 1;
  private static final long LONGEST_POLL_MILLIS = 20;

  /** Threads that are just ending, or about to wait for good, get this long. */
  private static final long SETTLE_MILLIS = 30;

  /** The classes of the JDK's objects that two runs can both reach: literals, boxes, singletons. */
  private static final Set<String> SHARED_MONITORS =
      Set.of(
          "java.lang.String",
          "java.lang.Class",
          "java.lang.Boolean",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Runtime");

  private static volatile @Nullable ModelRun current;

  private final RunLoader loader;
  private final String mainClass;
  private final String[] arguments;
  private final List<Thread> threadsBefore = allThreads();
  private final Set<Thread> exiting = ConcurrentHashMap.newKeySet();
  private volatile int exitCode;
  private volatile boolean hasThrown;

  ModelRun(RunLoader loader, String mainClass, String[] arguments) {
    this.loader = loader;
    this.mainClass = mainClass;
    this.arguments = arguments;
  }

  /** Takes the place of {@link System#exit} in the model's classes. It never returns either. */
  public static void exit(int status) {
    ModelRun run = current;
    if (run != null) {
      run.noteExit(status);
    }
    while (true) {
      Thread.interrupted();
      LockSupport.park();
    }
  }

  private synchronized void noteExit(int status) {
    if (exiting.isEmpty()) {
      exitCode = status;
    }
    exiting.add(Thread.currentThread());
  }

  void runToEnd(JdkState state) throws InterruptedException, ReflectiveOperationException {
    current = this;
    // In a group of its own, the model counts only its own threads.
    Thread main =
        new Thread(new ThreadGroup(rootGroup(), "main"), "main") {
          @Override
          public void run() {
            callMain();
          }
        };
    main.setContextClassLoader(loader);
    main.start();
    long pause = POLL_MILLIS;
    for (Thread awaited = main; awaited != null && exiting.isEmpty(); ) {
      awaited.join(pause);
      pause = Math.min(2 * pause, LONGEST_POLL_MILLIS);
      awaited = awaited.isAlive() ? awaited : anyUserThread();
    }
    List<Thread> hooks = state.takeShutdownHooks();
    for (Thread hook : hooks) {
      hook.start();
    }
    for (Thread hook : hooks) {
      hook.join();
    }
  }

  private void callMain() {
    try {
      Method main = Class.forName(mainClass, false, loader).getMethod("main", String[].class);
      if (!Modifier.isStatic(main.getModifiers())) {
        throw new NoSuchMethodException("main is not static");
      }
      main.setAccessible(true);
      MethodHandles.lookup().unreflect(main).invokeExact(arguments);
    } catch (Throwable thrown) {
      // The study runs it again in a JVM of its own, which reports this properly.
      hasThrown = true;
      noteExit(1);
    }
  }

  private @Nullable Thread anyUserThread() {
    for (Thread thread : newThreads()) {
      if (!thread.isDaemon()) {
        return thread;
      }
    }
    return null;
  }

  /** Whether any of its threads could still do something. One that waits with no limit cannot. */
  boolean hasLiveThreads() throws InterruptedException {
    for (long waited = 0; anyIsLive(); waited += POLL_MILLIS) {
      if (waited >= SETTLE_MILLIS) {
        return true;
      }
      Thread.sleep(POLL_MILLIS);
    }
    return false;
  }

  /** Whether a thread that it has left holds a monitor that the next run could want too. */
  boolean holdsSharedMonitor() {
    List<Thread> left = newThreads();
    if (left.isEmpty()) {
      return false;
    }
    if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
      return true;
    }
    for (ThreadInfo thread : ManagementFactory.getThreadMXBean().dumpAllThreads(true, false)) {
      for (MonitorInfo monitor : thread.getLockedMonitors()) {
        // The JDK's own threads, and this one, hold others.
        if (SHARED_MONITORS.contains(monitor.getClassName())) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean anyIsLive() {
    for (Thread thread : newThreads()) {
      boolean isJdks =
          (thread instanceof ForkJoinWorkerThread worker
                  && (worker.getPool() == ForkJoinPool.commonPool() || isCarrier(worker))
                  && worker.getPool().isQuiescent())
              || thread.getClass().getName().equals("jdk.internal.misc.InnocuousThread");
      // The agent's threads only serve the model's.
      boolean isIdle =
          thread.getState() == Thread.State.WAITING
              || (thread.getState() == Thread.State.TIMED_WAITING
                  && thread.getName().startsWith("horizon-"));
      if (!isJdks && !isIdle) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCarrier(Thread thread) {
    return thread.getClass().getName().equals("jdk.internal.misc.CarrierThread");
  }

  private List<Thread> newThreads() {
    List<Thread> threads = allThreads();
    threads.removeAll(threadsBefore);
    return threads;
  }

  private static List<Thread> allThreads() {
    ThreadGroup root = rootGroup();
    Thread[] threads = new Thread[2 * root.activeCount() + 16];
    return new ArrayList<>(Arrays.asList(threads).subList(0, root.enumerate(threads)));
  }

  static ThreadGroup rootGroup() {
    return Thread.currentThread().getThreadGroup().getParent();
  }

  int exitCode() {
    return exitCode;
  }

  boolean hasThrown() {
    return hasThrown;
  }
}
