package horizon.guard;

import horizon.bytecode.Adapter;
import horizon.bytecode.Initialization;
import horizon.bytecode.Obstacle;
import horizon.engine.Guard;
import horizon.engine.Speculation;
import horizon.guard.track.Places;
import horizon.guard.track.Tracker;
import java.lang.instrument.Instrumentation;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The guard, on rewritten bytecode. It costs nothing until it is first switched on. */
public final class BytecodeGuard implements Guard {
  /** The JDK's packages whose objects it saves and restores. */
  private static final List<String> OPENED =
      List.of(
          "java.lang",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "jdk.random",
          "jdk.internal.random");

  private final Instrumentation instrumentation;
  private final List<Adapter> adapters;

  /** Short runs reuse the tables, and what has been learned in them. */
  private final Deque<Places> idle = new ArrayDeque<>();

  private @Nullable Program program;
  private @Nullable Rewriter rewriter;
  private int users;

  /** Whether classes may have slipped through while it was being switched on. */
  private boolean needsSweep;

  public BytecodeGuard(Instrumentation instrumentation, List<Adapter> adapters) {
    this.instrumentation = instrumentation;
    this.adapters = adapters;
  }

  @Override
  public synchronized void switchOn() {
    if (rewriter == null) {
      openJdk();
      program = new Program(adapters);
      rewriter = new Rewriter(instrumentation, program);
      // What the transformer needs must be loaded before it sees classes being loaded.
      Initialization.isDone(Rewriter.class);
      SourceFiles.install(instrumentation);
      instrumentation.addTransformer(rewriter, true);
    }
    if (users++ == 0) {
      rewriter.addHooks();
      needsSweep = true;
    }
  }

  @Override
  public synchronized void switchOff() {
    if (--users == 0 && rewriter != null) {
      rewriter.removeHooks();
      idle.clear();
    }
  }

  @Override
  public synchronized @Nullable String prepare() {
    if (needsSweep && rewriter != null) {
      needsSweep = false;
      rewriter.addHooks();
    }
    if (Obstacle.reason() != null) {
      return Obstacle.reason();
    }
    return program != null && program.takesMonitors() ? heldMonitor() : null;
  }

  /** An event on a worker could never take a monitor that stock would let it enter again. */
  @SuppressWarnings("deprecation") // Thread.threadId() needs Java 19.
  private static @Nullable String heldMonitor() {
    if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
      return null;
    }
    long[] self = {Thread.currentThread().getId()};
    ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(self, true, false)[0];
    for (int i = 0; info != null && i < info.getLockedMonitors().length; i++) {
      String monitor = info.getLockedMonitors()[i].getClassName();
      if (!monitor.equals(BytecodeGuard.class.getName())) {
        return "the run was started inside synchronized, on a " + monitor;
      }
    }
    return null;
  }

  @Override
  public synchronized Watch watch(Speculation speculation) {
    Places places = idle.isEmpty() ? new Places() : idle.pop();
    return new Watch() {
      private boolean closed;

      @Override
      public Sentry newSentry() {
        return new Tracker(places);
      }

      @Override
      public void close() {
        synchronized (BytecodeGuard.this) {
          if (!closed) {
            closed = true;
            idle.push(places);
          }
        }
      }
    };
  }

  private void openJdk() {
    Set<Module> agent = Set.of(BytecodeGuard.class.getModule());
    for (Module module : ModuleLayer.boot().modules()) {
      Map<String, Set<Module>> opens = new HashMap<>();
      for (String name : OPENED) {
        if (module.getPackages().contains(name)) {
          opens.put(name, agent);
        }
      }
      if (!opens.isEmpty()) {
        Map<String, Set<Module>> exports =
            module == Object.class.getModule() ? Map.of("jdk.internal.misc", agent) : Map.of();
        instrumentation.redefineModule(module, Set.of(), exports, opens, Set.of(), Map.of());
      }
    }
  }
}
