package horizon.bytecode;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Answers questions about the classes that a loader sees, without loading any. */
public final class Hierarchy {
  private static final Map<ClassLoader, Map<String, Shape>> SHAPES = new WeakHashMap<>();
  private static final Shape UNKNOWN = new Shape(null, List.of(), Map.of());

  /**
   * What is kept of a class. It must not refer to the loader, which could then not be collected.
   */
  private record Shape(
      @Nullable String superName, List<String> interfaces, Map<String, Integer> members) {}

  private static volatile @Nullable UnaryOperator<ClassFile> foresight;

  private final ClassFile origin;
  private final Map<String, Shape> shapes;

  /** The hierarchy as {@code origin}, a class that is being loaded, sees it. */
  public Hierarchy(ClassFile origin) {
    this.origin = origin;
    synchronized (SHAPES) {
      Map<String, Shape> known = SHAPES.get(origin.loader());
      if (known == null) {
        known = new HashMap<>();
        SHAPES.put(origin.loader(), known);
      }
      shapes = known;
    }
  }

  /** For a loader that changes the classes it defines: gives their members from what it shows. */
  public static void foreseeWith(UnaryOperator<ClassFile> asDefined) {
    foresight = asDefined;
  }

  /** Whether {@code type} is {@code ancestor}, or extends or implements it. */
  public boolean isA(@Nullable String type, String ancestor) {
    if (type == null) {
      return false;
    }
    if (type.equals(ancestor)) {
      return true;
    }
    boolean isOrigin = type.equals(origin.name());
    if (isA(isOrigin ? origin.superName() : shape(type).superName(), ancestor)) {
      return true;
    }
    for (String implemented : isOrigin ? origin.interfaces() : shape(type).interfaces()) {
      if (isA(implemented, ancestor)) {
        return true;
      }
    }
    return false;
  }

  /** The class that declares the member which a reference resolves to; null if none is found. */
  public @Nullable String declarer(Reference reference) {
    String member = reference.name() + (reference.isField() ? ":" : "") + reference.descriptor();
    for (String type = reference.owner(); type != null; type = shape(type).superName()) {
      if (declares(type, member)) {
        return type;
      }
    }
    return null;
  }

  /** The member is written as in {@link ClassFile#members}. */
  public boolean declares(String type, String member) {
    return shape(type).members().containsKey(member);
  }

  public Set<String> members(String type) {
    return shape(type).members().keySet();
  }

  /** The flags of a member that the class declares; zero if it does not. */
  public int access(String type, String member) {
    return shape(type).members().getOrDefault(member, 0);
  }

  public List<String> interfaces(String type) {
    return shape(type).interfaces();
  }

  /** Null for a class of the JDK's, and for one that cannot be read. */
  public @Nullable String superName(String type) {
    return shape(type).superName();
  }

  /** Null if the loader does not show its bytes. */
  public @Nullable ClassFile read(String type) {
    return ClassFile.find(origin.loader(), type);
  }

  /**
   * The nearest class that both extend. An interface counts as {@code Object}, as for the verifier.
   */
  String commonSuperName(String first, String second) {
    Set<String> above = new HashSet<>();
    for (String type = first; type != null; type = anySuperName(type)) {
      above.add(type);
    }
    for (String type = second; type != null; type = anySuperName(type)) {
      if (above.contains(type)) {
        return type;
      }
    }
    return "java/lang/Object";
  }

  private @Nullable String anySuperName(String type) {
    if (!type.startsWith("java/")) {
      return superName(type);
    }
    try {
      Class<?> parent =
          Class.forName(type.replace('/', '.'), false, ClassLoader.getPlatformClassLoader())
              .getSuperclass();
      return parent == null ? null : parent.getName().replace('.', '/');
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }

  /** Lets later questions about the origin be answered even if its loader shows no bytes. */
  public void rememberOrigin() {
    shape(origin.name());
  }

  private static @Nullable ClassFile foresee(@Nullable ClassFile shown) {
    UnaryOperator<ClassFile> asDefined = foresight;
    return shown == null || asDefined == null ? shown : asDefined.apply(shown);
  }

  private Shape shape(String type) {
    if (type.startsWith("java/") || type.startsWith("[")) {
      return UNKNOWN;
    }
    Shape shape;
    synchronized (shapes) {
      shape = shapes.get(type);
    }
    // Read without the lock: a loader may hold its own while it waits for this one.
    if (shape == null || (shape.superName() == null && type.equals(origin.name()))) {
      ClassFile file = type.equals(origin.name()) ? origin : foresee(read(type));
      shape =
          file == null
              ? UNKNOWN
              : new Shape(file.superName(), file.interfaces(), file.accessOfMembers());
      synchronized (shapes) {
        shapes.put(type, shape);
      }
    }
    return shape;
  }
}
