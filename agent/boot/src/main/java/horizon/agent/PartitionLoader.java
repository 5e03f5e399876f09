package horizon.agent;

import horizon.engine.Cluster;
import horizon.engine.report.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads the code for several JVMs from the agent's jar. The jar is on the boot class path, where
 * JeroMQ cannot start: it asks its classes for their loader.
 */
final class PartitionLoader extends ClassLoader {
  private static final List<String> OWN =
      List.of(
          "horizon.partition.",
          "horizon.shaded.zmq.",
          "horizon.shaded.zeromq.",
          "horizon.shaded.nacl.");

  private final JarFile jar;

  private PartitionLoader() throws IOException {
    super(
        "horizon-partitions",
        Objects.requireNonNullElse(Agent.class.getClassLoader(), getPlatformClassLoader()));
    URL own = Objects.requireNonNull(Agent.class.getResource("Agent.class"));
    URLConnection connection = own.openConnection();
    connection.setUseCaches(false);
    jar = ((JarURLConnection) connection).getJarFile();
  }

  /** Makes this JVM one of those that the options describe. */
  static Cluster cluster(Map<String, String> options, long launcher) throws BadInputException {
    try {
      return Class.forName("horizon.partition.Member", true, new PartitionLoader())
          .asSubclass(Cluster.class)
          .getConstructor(Map.class, long.class)
          .newInstance(options, launcher);
    } catch (IOException | ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException && e.getCause() instanceof BadInputException bad) {
        throw bad;
      }
      throw new LinkageError("the agent's jar cannot be read", e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    for (String prefix : OWN) {
      if (name.startsWith(prefix)) {
        synchronized (getClassLoadingLock(name)) {
          Class<?> loaded = findLoadedClass(name);
          return loaded != null ? loaded : findClass(name);
        }
      }
    }
    return super.loadClass(name, resolve);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    JarEntry entry = jar.getJarEntry(name.replace('.', '/') + ".class");
    if (entry == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
