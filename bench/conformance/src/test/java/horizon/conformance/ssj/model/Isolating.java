package horizon.conformance.ssj.model;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Runs a model twice, each time in a new class loader that does not see the application's, as
 * plug-in containers do. The arguments are a class path, a main class and its arguments.
 */
public final class Isolating {
  private Isolating() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    String[] entries = arguments[0].split(File.pathSeparator, -1);
    URL[] urls = new URL[entries.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = Path.of(entries[i]).toUri().toURL();
    }
    for (int i = 0; i < 2; i++) {
      try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
        loader
            .loadClass(arguments[1])
            .getMethod("main", String[].class)
            .invoke(null, (Object) Arrays.copyOfRange(arguments, 2, arguments.length));
      }
    }
  }
}
