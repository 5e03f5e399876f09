package horizon.runner;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.Map;

/** Loads the class path anew for one run, so that every static field starts afresh. */
final class RunLoader extends URLClassLoader {
  /** By package: the JDK's tools, which the class path's loader defines. */
  private static final Map<String, Module> JDK_PACKAGES = new HashMap<>();

  static {
    registerAsParallelCapable();
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getClassLoader() == getSystemClassLoader()) {
        for (String name : module.getPackages()) {
          JDK_PACKAGES.put(name, module);
        }
      }
    }
  }

  private final ClassSource source;

  RunLoader(ClassSource source) {
    super(new URL[0], new JdkOnly());
    this.source = source;
  }

  /**
   * The class path's loader with its classes hidden, so that the JDK's services are still found.
   */
  private static final class JdkOnly extends ClassLoader {
    JdkOnly() {
      super(getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      boolean isShared =
          name.equals(ModelRun.class.getName()) || JDK_PACKAGES.containsKey(packageOf(name));
      return (isShared ? getParent() : getPlatformClassLoader()).loadClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ClassSource.Found found = source.find(name);
    String itsPackage = packageOf(name);
    synchronized (this) {
      if (found.manifest != null && getDefinedPackage(itsPackage) == null) {
        definePackage(itsPackage, found.manifest, found.source.getLocation());
      }
    }
    return defineClass(name, found.bytes, 0, found.bytes.length, found.source);
  }

  private static String packageOf(String className) {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }
}
