package horizon.runner;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** The class files on the JVM's class path, each read once. */
final class ClassSource {
  /** A class file, where it is from, and the manifest of its jar. */
  static final class Found {
    final byte[] bytes;
    final CodeSource source;
    final @Nullable Manifest manifest;

    Found(byte[] bytes, URL location, @Nullable Manifest manifest) {
      this.bytes = bytes;
      this.manifest = manifest;
      source = new CodeSource(location, (CodeSigner[]) null);
    }
  }

  private final Map<String, Found> known = new ConcurrentHashMap<>();

  Found find(String className) throws ClassNotFoundException {
    Found found = known.get(className);
    if (found == null) {
      try {
        found = read(className);
      } catch (IOException e) {
        throw new ClassNotFoundException(className, e);
      }
      known.put(className, found);
    }
    return found;
  }

  private static Found read(String className) throws IOException, ClassNotFoundException {
    URL url = ClassLoader.getSystemResource(className.replace('.', '/') + ".class");
    if (url == null) {
      throw new ClassNotFoundException(className);
    }
    URLConnection connection = url.openConnection();
    try (InputStream in = connection.getInputStream()) {
      byte[] bytes = ExitPatch.apply(in.readAllBytes());
      if (connection instanceof JarURLConnection jar) {
        return new Found(bytes, jar.getJarFileURL(), jar.getManifest());
      }
      int depth = className.length() - className.replace(".", "").length();
      return new Found(
          bytes, URI.create(url.toString()).resolve("./" + "../".repeat(depth)).toURL(), null);
    }
  }
}
