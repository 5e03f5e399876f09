package horizon.runner;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JDK's settings that a run can change, which the next must find as they were. */
final class JdkState {
  private static final Pattern JDK_KEY = Pattern.compile("(javax?|jdk|(com\\.)?sun|file|line)\\.");

  private final Properties properties = (Properties) System.getProperties().clone();
  private final Locale locale = Locale.getDefault();
  private final Locale displayLocale = Locale.getDefault(Locale.Category.DISPLAY);
  private final Locale formatLocale = Locale.getDefault(Locale.Category.FORMAT);
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final List<Valve> valves = new ArrayList<>();

  // The JDK's own properties that the last run, and the first, have changed.
  private Map<String, String> settings = Map.of();
  private @Nullable Map<String, String> firstSettings;

  /** A run may close it, and what the run's threads write after its end goes nowhere. */
  private static final class Valve extends FilterOutputStream {
    private volatile boolean isClosed;

    Valve(PrintStream target) {
      super(target);
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      if (!isClosed) {
        out.write(bytes, from, length);
      }
    }

    @Override
    public void close() {
      isClosed = true;
    }
  }

  /** Takes the run's own properties, each as {@code key=value}. */
  void begin(String[] own) {
    System.setProperties((Properties) properties.clone());
    for (String property : own) {
      int equals = property.indexOf('=');
      System.setProperty(property.substring(0, equals), property.substring(equals + 1));
    }
    System.setIn(new BufferedInputStream(InputStream.nullInputStream()));
    System.setOut(through(out, "stdout.encoding"));
    System.setErr(through(err, "stderr.encoding"));
  }

  private PrintStream through(PrintStream target, String encodingKey) {
    // Java 17 has only the second, and only on a terminal.
    String encoding =
        properties.getProperty(encodingKey, properties.getProperty("sun." + encodingKey));
    Valve valve = new Valve(target);
    valves.add(valve);
    return new PrintStream(
        valve, true, encoding == null ? Charset.defaultCharset() : Charset.forName(encoding));
  }

  /** Unregisters and returns the hooks that a run has added. The agent's and the JDK's stay. */
  List<Thread> takeShutdownHooks() throws ReflectiveOperationException {
    Class<?> registry = Class.forName("java.lang.ApplicationShutdownHooks");
    Field hooks = registry.getDeclaredField("hooks");
    hooks.setAccessible(true);
    List<Thread> taken = new ArrayList<>();
    synchronized (registry) {
      for (Object key : ((Map<?, ?>) hooks.get(null)).keySet()) {
        Thread hook = (Thread) key;
        boolean isOthers =
            hook.getClass() != Thread.class && hook.getClass().getClassLoader() == null;
        if (!isOthers) {
          taken.add(hook);
        }
      }
    }
    for (Thread hook : taken) {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
    return taken;
  }

  void end() throws IOException, ReflectiveOperationException {
    settings = changedSettings();
    firstSettings = firstSettings == null ? settings : firstSettings;
    System.setProperties((Properties) properties.clone());
    if (Watch.hasLogging) {
      resetLogging();
    }
    deleteAsOnExit();
    for (Valve valve : valves) {
      valve.close();
    }
    valves.clear();
    out.flush();
    Locale.setDefault(locale);
    Locale.setDefault(Locale.Category.DISPLAY, displayLocale);
    Locale.setDefault(Locale.Category.FORMAT, formatLocale);
    TimeZone.setDefault(null);
    Thread.setDefaultUncaughtExceptionHandler(null);
  }

  private Map<String, String> changedSettings() {
    Map<String, String> changed = new HashMap<>();
    for (String key : System.getProperties().stringPropertyNames()) {
      String value = System.getProperty(key, "");
      if (JDK_KEY.matcher(key).lookingAt() && !value.equals(properties.getProperty(key))) {
        changed.put(key, value);
      }
    }
    return changed;
  }

  private static void resetLogging() throws IOException {
    LogManager manager = LogManager.getLogManager();
    // This also flushes and closes the run's handlers, as an exit would.
    manager.readConfiguration();
    for (String name : Collections.list(manager.getLoggerNames())) {
      Logger logger = manager.getLogger(name);
      if (logger != null) {
        logger.setUseParentHandlers(true);
        logger.setFilter(null);
      }
    }
  }

  private static void deleteAsOnExit() throws ReflectiveOperationException {
    Class<?> registry = Class.forName("java.io.DeleteOnExitHook");
    Field field = registry.getDeclaredField("files");
    field.setAccessible(true);
    synchronized (registry) {
      Set<?> files = (Set<?>) field.get(null);
      Object[] names = files.toArray();
      files.clear();
      for (int i = names.length - 1; i >= 0; i--) {
        new File((String) names[i]).delete();
      }
    }
  }

  /** The JDK reads most of its settings once, so the last run may have got the first one's. */
  boolean hadOtherSettings() {
    return !settings.equals(firstSettings);
  }

  @SuppressWarnings("removal")
  boolean hasLastingChange() {
    for (String key : settings.keySet()) {
      // Putting the loggers back has lost what these said.
      if (key.startsWith("java.util.logging.")) {
        return true;
      }
    }
    return System.getSecurityManager() != null;
  }
}
