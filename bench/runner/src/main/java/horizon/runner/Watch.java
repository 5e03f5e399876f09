package horizon.runner;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The Java agent of every JVM of a study. It ends the JVM if the study has been killed. */
public final class Watch {
  /** Classes of the JDK whose static state can hold a run's objects or settings. */
  private static final Set<String> STATEFUL =
      Set.of(
          "java/sql/DriverManager",
          "java/awt/Toolkit",
          "java/net/ServerSocket",
          "sun/nio/ch/DatagramChannelImpl",
          "sun/nio/ch/FileLockImpl",
          "sun/nio/ch/ServerSocketChannelImpl",
          "java/util/prefs/Preferences",
          "java/rmi/server/UnicastRemoteObject",
          "com/sun/jmx/mbeanserver/JmxMBeanServer");

  private static final long POLL_NANOS = 1_000_000_000;

  private static @Nullable Instrumentation instrumentation;

  /** Whether a class of the model's has been loaded where it would outlive its run. */
  static volatile boolean hasEscaped;

  static volatile boolean hasStatefulJdk;
  static volatile boolean hasLogging;

  private Watch() {}

  /** Takes the study's process id. */
  public static void premain(String studyId, Instrumentation given) {
    instrumentation = given;
    // Outside the model's group, so that it does not count the thread.
    Thread thread =
        new Thread(Thread.currentThread().getThreadGroup().getParent(), "horizon-watch") {
          @Override
          public void run() {
            do {
              LockSupport.parkNanos(POLL_NANOS);
            } while (isChildOf(Long.parseLong(studyId)));
            for (Object child : ProcessHandle.current().descendants().toArray()) {
              ((ProcessHandle) child).destroyForcibly();
            }
            Runtime.getRuntime().halt(1);
          }
        };
    thread.setDaemon(true);
    thread.start();
  }

  private static boolean isChildOf(long pid) {
    ProcessHandle parent = ProcessHandle.current().parent().orElse(null);
    return parent != null && parent.pid() == pid;
  }

  /** Prepares for runs that share this JVM. The JDK is opened to the runner, and not to them. */
  static void shareJvm() {
    Instrumentation jvm = Objects.requireNonNull(instrumentation);
    Set<Module> runner = Set.of(Watch.class.getModule());
    Map<String, Set<Module>> opens = Map.of("java.lang", runner, "java.io", runner);
    jvm.redefineModule(Object.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
    jvm.addTransformer(
        new ClassFileTransformer() {
          @Override
          public byte @Nullable [] transform(
              Module module,
              @Nullable ClassLoader loader,
              @Nullable String name,
              @Nullable Class<?> redefined,
              @Nullable ProtectionDomain domain,
              byte[] bytes) {
            if (name != null) {
              note(module, name);
            }
            return null;
          }
        });
  }

  private static void note(Module module, String name) {
    if (module == Watch.class.getModule() && !name.startsWith("horizon/runner/")) {
      hasEscaped = true;
    } else if (STATEFUL.contains(name)) {
      hasStatefulJdk = true;
    } else if (name.equals("java/util/logging/LogManager")) {
      hasLogging = true;
    }
  }
}
