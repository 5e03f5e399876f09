package horizon.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps the code that rewrites classes from HotSpot's optimizing compiler. That would spend a
 * second or two on it, just when it has done its work and the model's code is waiting.
 *
 * <p>It is what {@code jcmd Compiler.directives_add} does. The public way there starts the platform
 * MBean server, which takes longer than this saves. Any failure costs only speed.
 */
final class CompilerDirective extends Thread {
  private static final String MODULE = "jdk.management";
  private static final String PACKAGE = "com.sun.management.internal";

  private final Instrumentation instrumentation;
  private final List<String> prefixes;

  /** Takes the beginnings of the classes' internal names. */
  CompilerDirective(Instrumentation instrumentation, List<String> prefixes) {
    super(null, null, "horizon-directive", 0, false);
    setDaemon(true);
    this.instrumentation = instrumentation;
    this.prefixes = prefixes;
  }

  @Override
  public void run() {
    Module management = ModuleLayer.boot().findModule(MODULE).orElse(null);
    if (management == null) {
      return;
    }
    try {
      Map<String, Set<Module>> opens = Map.of(PACKAGE, Set.of(getClass().getModule()));
      instrumentation.redefineModule(management, Set.of(), Map.of(), opens, Set.of(), Map.of());
      // This loads the native library.
      Class.forName(PACKAGE + ".PlatformMBeanProviderImpl");
      Class<?> commands = Class.forName(PACKAGE + ".DiagnosticCommandImpl");
      Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
      Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
      AccessibleObject.setAccessible(new AccessibleObject[] {instance, execute}, true);
      add(instance.invoke(null), execute);
    } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError ignored) {
      // Another JVM, or no temporary folder.
    }
  }

  private void add(Object commands, Method execute)
      throws IOException, ReflectiveOperationException {
    // File.createTempFile would start a SecureRandom.
    File file = new File(System.getProperty("java.io.tmpdir"), "horizon-" + System.nanoTime());
    if (!file.createNewFile()) {
      return;
    }
    try {
      file.deleteOnExit();
      try (OutputStream out = new FileOutputStream(file)) {
        String classes = String.join("*.*\", \"", prefixes);
        out.write(("[{match: [\"" + classes + "*.*\"], c2: {Exclude: true}}]").getBytes(UTF_8));
      }
      execute.invoke(commands, "Compiler.directives_add \"" + file + "\"");
    } finally {
      file.delete();
    }
  }
}
