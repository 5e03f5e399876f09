package horizon.engine.declare;

import horizon.engine.report.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the classes and fields which a durations file names exist. Nothing is initialized.
 */
final class NameCheck {
  private final DurationsFile file;

  NameCheck(DurationsFile file) {
    this.file = file;
  }

  /**
   * Checks what is on the class path.
   *
   * @return false if classes are left that another class loader may bring
   */
  boolean verifyOnClassPath() throws BadInputException {
    ClassLoader classPath = ClassLoader.getSystemClassLoader();
    boolean complete = true;
    for (DurationsFile.Entry entry : file.entries()) {
      Class<?> type = find(entry.className(), List.of(classPath));
      if (type != null) {
        verify(entry, type);
      } else if (belongsOnClassPath(entry.className(), classPath)) {
        throw missing(entry);
      } else {
        complete = false;
      }
    }
    return complete;
  }

  void verifyIn(@Nullable ClassLoader modelLoader) throws BadInputException {
    List<ClassLoader> loaders = new ArrayList<>();
    if (modelLoader != null) {
      loaders.add(modelLoader);
    }
    if (Thread.currentThread().getContextClassLoader() != null) {
      loaders.add(Thread.currentThread().getContextClassLoader());
    }
    loaders.add(ClassLoader.getSystemClassLoader());
    for (DurationsFile.Entry entry : file.entries()) {
      Class<?> type = find(entry.className(), loaders);
      if (type == null) {
        throw missing(entry);
      }
      verify(entry, type);
    }
  }

  private static void verify(DurationsFile.Entry entry, Class<?> type) throws BadInputException {
    if (type.isInterface()) {
      throw entry.mistake(type.getName() + " is an interface; name the event's class");
    }
    if (entry.isUnit()) {
      try {
        entry.unitPaths(type);
      } catch (LinkageError e) {
        throw entry.mistake("the fields of " + type.getName() + " cannot be read: " + e);
      }
    }
  }

  /** Whether the class path has the class's outer class or, failing that, its package. */
  private static boolean belongsOnClassPath(String className, ClassLoader classPath) {
    String path = className.replace('.', '/').replace('$', '/');
    for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      if (classPath.getResource(path.substring(0, end) + ".class") != null) {
        return true;
      }
    }
    int end = path.lastIndexOf('/');
    return end > 0 && classPath.getResource(path.substring(0, end + 1)) != null;
  }

  /** Tries the name as written, then with its last dots as the marks of nested classes. */
  private static @Nullable Class<?> find(String written, List<ClassLoader> loaders) {
    StringBuilder name = new StringBuilder(written);
    while (true) {
      for (ClassLoader loader : loaders) {
        try {
          return Class.forName(name.toString(), false, loader);
        } catch (ClassNotFoundException | LinkageError notThere) {
          // Another spelling or another loader may have it.
        }
      }
      int dot = name.lastIndexOf(".");
      if (dot < 0) {
        return null;
      }
      name.setCharAt(dot, '$');
    }
  }

  private static BadInputException missing(DurationsFile.Entry entry) {
    return entry.mistake(
        "there is no class " + entry.className() + "; write its full name, with the package");
  }
}
