package horizon.adapter.desmoj.process;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Makes virtual threads with a scheduler of the caller's. Java has had them since 21, but keeps
 * that constructor to itself. Where it is missing, processes keep their threads.
 */
final class VirtualThreads {
  static final int FIRST_RELEASE = 21;

  private static @Nullable Constructor<?> constructor;
  private static @Nullable Field scheduler;
  private static @Nullable Executor usualScheduler;
  private static boolean pinsOnMonitors;

  private VirtualThreads() {}

  /** Returns whether there are any. It is called once, before the first process starts. */
  static boolean prepare(Instrumentation jvm) {
    if (Runtime.version().feature() < FIRST_RELEASE) {
      return false;
    }
    try {
      Map<String, Set<Module>> opens =
          Map.of("java.lang", Set.of(VirtualThreads.class.getModule()));
      jvm.redefineModule(Thread.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
      Class<?> type = Class.forName("java.lang.VirtualThread");
      Constructor<?> found =
          type.getDeclaredConstructor(Executor.class, String.class, int.class, Runnable.class);
      Field own = type.getDeclaredField("scheduler");
      Field usual = type.getDeclaredField("DEFAULT_SCHEDULER");
      AccessibleObject.setAccessible(new AccessibleObject[] {found, own, usual}, true);
      usualScheduler = (Executor) usual.get(null);
      scheduler = own;
      constructor = found;
      pinsOnMonitors = new Probe().pins();
      return true;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      return false;
    }
  }

  static boolean mayPinOnMonitors() {
    return pinsOnMonitors;
  }

  static Executor usualScheduler() {
    return Objects.requireNonNull(usualScheduler);
  }

  /** Null unless the calling thread is virtual. */
  static @Nullable Object schedulerOfCaller() {
    Thread thread = Thread.currentThread();
    try {
      return scheduler != null && scheduler.getDeclaringClass().isInstance(thread)
          ? scheduler.get(thread)
          : null;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot read a virtual thread", e);
    }
  }

  /** It is not started, and inherits from the calling thread as a platform thread would. */
  static Thread create(Executor scheduler, String name, Runnable task) {
    try {
      return (Thread) Objects.requireNonNull(constructor).newInstance(scheduler, name, 0, task);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a virtual thread", e);
    }
  }

  /** Tries to yield inside a monitor: that depends on the JVM's flags as well as its release. */
  private static final class Probe implements Executor, Runnable {
    private @Nullable Runnable step;

    boolean pins() {
      Thread thread = create(this, "horizon-probe", this);
      thread.start();
      int steps = 0;
      for (Runnable next = step; next != null; next = step) {
        step = null;
        next.run();
        steps++;
      }
      return steps < 2;
    }

    @Override
    public void execute(Runnable next) {
      step = next;
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck")
    public synchronized void run() {
      Thread.yield();
    }
  }
}
